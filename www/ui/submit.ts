/**
 * A form's click listener, for a frame that is sandboxed without `allow-forms`, where the browser fires no `submit`.
 * Enter in a box comes here too, as a click on the form's first submit button.
 */
export function submitOnClick(event: MouseEvent): void {
  const button = (event.target as Element).closest("button");
  if (button?.type !== "submit" || !button.form || event.defaultPrevented) return;
  event.preventDefault();
  if (button.form.noValidate || button.form.reportValidity())
    button.form.dispatchEvent(new SubmitEvent("submit", { cancelable: true }));
}
