// Takes cash. The amount is read back first, because only the office can undo a receipt.
import { exact, plain, typedMoney } from "../decimals.js";
import { el, finish, notice, path } from "../dom.js";
import { form, numberField } from "../forms.js";
import { balanceOf } from "../households.js";
import { save } from "../outbox.js";
import { pack } from "../state.js";
import { money, say } from "../words.js";
import { heading, standing } from "./household.js";

const DOUBLE_TAP_MS = 400;

/**
 * In whole coins, rounded half up as at the cash desk.
 * @param {bigint} balance
 */
function toPay(balance) {
  const coin = exact(pack().smallestCoin);
  return ((balance + coin / 2n) / coin) * coin;
}

/** @param {import("../types.js").Household} home */
export function cashScreen(home) {
  const { currency, decimals } = pack();
  const amount = numberField(say("field.app.amount", currency));
  const due = toPay(balanceOf(home));
  if (due > 0n) amount.control.value = plain(due, decimals);
  const asking = form(ask, amount.box, el("button", {}, say("field.app.continue")));

  function ask() {
    const given = typedMoney(amount.control.value, decimals);
    if (given === undefined) return amount.complain(say("field.app.amountBad", plain(exact("25"), decimals)));
    // The second tap of a double tap must not issue the receipt.
    const issue = el("button", { disabled: true }, say("field.app.issue"));
    setTimeout(() => (issue.disabled = false), DOUBLE_TAP_MS);
    const confirming = form(
      async () => finish(path("receipt", await save("cash", home.name, { account: home.account, amount: plain(given, decimals) }))),
      notice(say("field.app.confirm", money(given), home.name), "warn"),
      el(
        "div",
        { className: "actions" },
        issue,
        el("button", { type: "button", className: "plain", onclick: () => confirming.replaceWith(asking) }, say("field.app.back")),
      ),
    );
    asking.replaceWith(confirming);
  }

  return [heading(home), standing(home), home.prepaid && notice(say("field.app.prepaid")), el("h2", {}, say("field.app.cash")), asking];
}
