import { Account, BasicError, Net, ref, Share, Vat } from "../out/index.mjs";

const net = Net([
  { Title: "Paper", Quantity: 3, Price: 4.5 },
  { Title: "Ink", Quantity: 1, Price: 26.5 },
]);
console.log(`Net ${net}, tax ${Vat(net)}`);

const account = new Account();
account.Owner = "Ada";
account.Charge(net);
console.log(`${account.Owner} owes ${account.Balance}`);

const leftOver = ref(0);
console.log(`Each pays ${Share(account.Balance, 5, leftOver)}, and ${leftOver.value} is left`);

try {
  Share(10, 0, leftOver);
} catch (error) {
  if (!(error instanceof BasicError)) throw error;
  console.log(`Error ${error.number} in ${error.module}, line ${error.line}: ${error.message}`);
}
