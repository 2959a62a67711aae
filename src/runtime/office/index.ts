/** `starbasic/runtime/office`. A bundle carries only the areas whose installers it imports. */

export function installOffice(): void {}
