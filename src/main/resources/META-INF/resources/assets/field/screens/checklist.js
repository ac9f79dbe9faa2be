// Fills in a checklist. One with items left out is saved only at the second press.
import { el, finish, notice, path } from "../dom.js";
import { form, noteField } from "../forms.js";
import { save } from "../outbox.js";
import { say } from "../words.js";
import { question } from "./question.js";

/** @param {import("../types.js").Checklist} checklist */
export function checklistScreen({ plan, version, name, instructions, items }) {
  const questions = items.map(question);
  const note = noteField(1000);
  const verdict = el("div");
  const submit = el("button", {}, say("field.app.save"));
  let warnedOf = 0;

  async function saveChecklist() {
    const answers = questions.map((each) => each.answer()).filter((answer) => answer !== undefined);
    if (answers.length < items.length) return;
    const left = answers.filter(({ ok, value }) => ok === undefined && value === undefined).length;
    verdict.textContent = "";
    if (left === items.length) return verdict.append(notice(say("field.app.noAnswers"), "bad"));
    if (left > 0 && left !== warnedOf) {
      warnedOf = left;
      submit.textContent = say("field.app.saveAnyway");
      return verdict.append(notice(say("field.app.unanswered", left), "warn"));
    }
    const photos = Object.assign({}, ...(await Promise.all(questions.map((each) => each.photos()))));
    await save("checklist", name, { plan, version, name, answers, remark: note.control.value.trim() || null }, photos);
    finish(path(), say("field.app.saved"));
  }

  const parts = items.flatMap(({ place }, index) => [
    place !== items[index - 1]?.place && place && el("h2", {}, place),
    questions[index].box,
  ]);
  return [el("h1", {}, name), instructions && el("p", {}, instructions), form(saveChecklist, ...parts, note.box, verdict, submit)];
}
