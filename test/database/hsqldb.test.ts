/** LibreOffice needs Java for HSQLDB, so these answers are not recorded ones. */
import { statements, useFolder } from "./support.ts";

const { run } = useFolder();

test("the SQL of macros for HSQLDB runs", () => {
  const lines = run(`c = Source("h.odb", "sdbc:embedded:hsqldb").getConnection("", "")
${statements(
  "DROP TABLE `P` IF EXISTS",
  "CREATE CACHED TABLE `P` (`ID` INTEGER IDENTITY, `Name` VARCHAR_IGNORECASE(9), `Born` DATE, `Fee` DECIMAL(6,2))",
  "INSERT INTO `P` VALUES (NULL, 'Ada', '1990-03-04', 20)",
  "INSERT INTO `P` VALUES (10, 'Bob', {d '1985-12-31'}, NULL)",
  "INSERT INTO `PUBLIC`.`P` (`Name`) VALUES ('Cy')",
  "CALL IDENTITY()",
  "SELECT `ID`, `Fee` FROM `P` WHERE `Name` = 'ADA'",
  "SELECT TOP 1 `Name` + '!', CONCAT(LCASE(`Name`), 1), LOCATE('d', `Name`), IFNULL(`Fee`, 0) FROM `P`",
  "SELECT LIMIT 1 1 YEAR(`Born`), MONTHNAME(`Born`), DAYOFWEEK(`Born`), TO_CHAR(`Born`, 'DD.MM.YYYY') FROM `P`",
  "SELECT DATEDIFF('dd', `Born`, '1990-03-14'), CASEWHEN(`Fee` > 5, 'high', 'low') FROM `P` LIMIT 1",
  "ALTER TABLE `P` ALTER COLUMN `ID` RESTART WITH 50",
  "INSERT INTO `P` (`Name`) VALUES ('Di')",
  "SELECT MAX(`ID`) FROM `P`",
  "SELECT TABLE_NAME FROM INFORMATION_SCHEMA.SYSTEM_TABLES WHERE TABLE_TYPE = 'TABLE'",
  "CHECKPOINT DEFRAG",
)}`);
  expect(lines).toEqual([
    "(11)",
    "(0|20.00)",
    "(Ada!|ada1|2|20.00)",
    "(1985|December|3|31.12.1985)",
    "(10|high)",
    "(50)",
    "(P)",
  ]);
});

test("a result set that was asked to be updatable writes to its table", () => {
  const lines = run(`c = Source("h.odb", "sdbc:embedded:hsqldb").getConnection("", "")
${statements("CREATE TABLE T (ID INTEGER IDENTITY, N VARCHAR(9))", "INSERT INTO T (N) VALUES ('a'), ('b')")}
s = c.createStatement()
s.ResultSetConcurrency = com.sun.star.sdbc.ResultSetConcurrency.UPDATABLE
r = s.executeQuery("SELECT ID, N AS Shown FROM T")
r.last() : r.updateString(2, "B") : r.updateRow()
r.first() : r.deleteRow()
r.moveToInsertRow() : r.updateString(2, "c") : r.insertRow()
MsgBox r.getInt(1)
${statements("SELECT * FROM T")}`);
  expect(lines).toEqual(["2", "(1|B)(2|c)"]);
});
