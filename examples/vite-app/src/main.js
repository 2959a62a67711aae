import { BasicError } from "starbasic/runtime";
import { Offer } from "../basic/Loan.bas";

const form = document.querySelector("form");

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { amount, percent, months, offer } = form.elements;
  try {
    offer.value = Offer(amount.valueAsNumber, percent.valueAsNumber, months.valueAsNumber);
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    offer.value = error.line ? `${error.message} (${error.module}, line ${error.line})` : error.message;
  }
});
