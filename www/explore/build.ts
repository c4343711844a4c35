// The Build dialog.
import type { Dialog, DialogHost } from "../dialogs/host.ts";
import type { Model } from "../state/model.ts";

export const buildDialog: ((model: Model, host: DialogHost) => Dialog) | undefined = undefined;
