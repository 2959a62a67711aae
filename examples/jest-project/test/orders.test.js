const { afterEach, expect, test } = require("@jest/globals");
const { createMemoryHost, reset, setHost } = require("starbasic/runtime");
const { Discount, TakeOrder } = require("../basic/Orders.bas");

const [YES, NO] = [6, 7];

afterEach(reset);

test("ten items earn a discount", () => {
  expect([Discount(9), Discount(10)]).toEqual([0, 0.05]);
});

test("a confirmed order is written down", () => {
  const host = createMemoryHost({ answers: ["20"], buttons: [YES], time: new Date(2024, 0, 31) });
  setHost(host);
  TakeOrder();
  expect(host.messages).toEqual(["Order for 47.50?"]);
  expect(host.files.readText("orders.txt")).toBe("2024-01-31;20\n");
});

test("a refused order is not", () => {
  const host = createMemoryHost({ answers: ["1"], buttons: [NO] });
  setHost(host);
  TakeOrder();
  expect(host.messages).toEqual(["Order for 2.50?", "Nothing was ordered."]);
});
