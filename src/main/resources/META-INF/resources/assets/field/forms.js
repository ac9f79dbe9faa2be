// Fields, and a form that saves once however often its button is pressed.
import { el, notice } from "./dom.js";
import { shrunk } from "./photo.js";
import { say } from "./words.js";

/** @import { Part } from "./dom.js" */

let count = 0;

/**
 * @template {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} C
 * @param {string} label
 * @param {C} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  control.id = `field-${++count}`;
  const error = el("p", { className: "error", id: `${control.id}-error` });
  const help = hint && el("small", { id: `${control.id}-hint` }, hint);
  control.setAttribute("aria-describedby", help ? `${help.id} ${error.id}` : error.id);
  const box = el("div", { className: "field" }, el("label", { htmlFor: control.id }, label), help, control, error);
  /** @param {string} words none, to clear it */
  const complain = (words) => {
    error.textContent = words;
    control.setAttribute("aria-invalid", String(Boolean(words)));
    if (words) control.focus();
  };
  control.addEventListener("input", () => complain(""));
  return { box, control, complain };
}

/**
 * @param {string} label
 * @param {string} [hint]
 */
export const numberField = (label, hint) =>
  field(label, el("input", { inputMode: "decimal", autocomplete: "off", className: "number" }), hint);

export const noteField = (maxLength = 300) => field(say("field.app.note"), el("input", { maxLength, autocomplete: "off" }));

/**
 * @param {string} label
 * @param {Partial<HTMLInputElement>} properties
 */
export function tick(label, properties) {
  const control = el("input", properties);
  return { box: el("label", { className: "tick" }, control, label), control };
}

/** @param {string} name what it shows */
export function photoField(name) {
  const { box, control, complain } = field(say("field.app.photo"), el("input", { type: "file", accept: "image/*" }));
  control.setAttribute("capture", "environment");
  box.classList.add("photo");
  const preview = el("img", { alt: say("field.app.photo"), hidden: true });
  box.append(preview);
  /** @type {Promise<import("./types.js").Photos>} */
  let taken = Promise.resolve({});
  control.onchange = () => {
    const file = control.files?.[0];
    if (!file) return;
    taken = shrunk(file).then(
      (jpeg) => {
        Object.assign(preview, { src: `data:image/jpeg;base64,${jpeg}`, hidden: false });
        return { [name]: jpeg };
      },
      () => {
        preview.hidden = true;
        complain(say("field.app.photoBad"));
        return {};
      },
    );
  };
  return { box, taken: () => taken };
}

/**
 * If the phone cannot store the record, it says so and keeps what was typed.
 * @param {() => Promise<unknown> | unknown} submit
 * @param {Part[]} parts
 */
export function form(submit, ...parts) {
  const element = el("form", {}, ...parts);
  const failure = notice(say("field.app.problem.notSaved"), "bad");
  let isSaving = false;
  element.onsubmit = async (event) => {
    event.preventDefault();
    if (isSaving) return;
    isSaving = true;
    try {
      await submit();
    } catch {
      element.append(failure);
      failure.scrollIntoView();
    } finally {
      isSaving = false;
    }
  };
  return element;
}
