/** The events that a macro can be attached to. */

/** A `script.ScriptEventDescriptor`. */
export interface ScriptEvent {
  readonly ListenerType: string;
  readonly EventMethod: string;
  readonly AddListenerParam: string;
  readonly ScriptType: string;
  readonly ScriptCode: string;
}

type EventFacts = readonly [listener: string, eventType: string, odfName: string];

const PLAIN = "lang.EventObject";

/** By the listener's method. */
export const FORM_EVENTS: Readonly<Record<string, EventFacts>> = {
  approveAction: ["XApproveActionListener", PLAIN, "form:approveaction"],
  actionPerformed: ["XActionListener", "awt.ActionEvent", "form:performaction"],
  changed: ["XChangeListener", PLAIN, "dom:change"],
  textChanged: ["XTextListener", "awt.TextEvent", "form:textchange"],
  itemStateChanged: ["XItemListener", "awt.ItemEvent", "form:itemstatechange"],
  adjustmentValueChanged: ["XAdjustmentListener", "awt.AdjustmentEvent", "form:adjust"],
  focusGained: ["XFocusListener", "awt.FocusEvent", "dom:DOMFocusIn"],
  focusLost: ["XFocusListener", "awt.FocusEvent", "dom:DOMFocusOut"],
  keyPressed: ["XKeyListener", "awt.KeyEvent", "dom:keydown"],
  keyReleased: ["XKeyListener", "awt.KeyEvent", "dom:keyup"],
  mouseEntered: ["XMouseListener", "awt.MouseEvent", "dom:mouseover"],
  mouseExited: ["XMouseListener", "awt.MouseEvent", "dom:mouseout"],
  mousePressed: ["XMouseListener", "awt.MouseEvent", "dom:mousedown"],
  mouseReleased: ["XMouseListener", "awt.MouseEvent", "dom:mouseup"],
  mouseDragged: ["XMouseMotionListener", "awt.MouseEvent", "form:mousedrag"],
  mouseMoved: ["XMouseMotionListener", "awt.MouseEvent", "dom:mousemove"],
  approveReset: ["XResetListener", PLAIN, "form:approvereset"],
  resetted: ["XResetListener", PLAIN, "dom:reset"],
  approveSubmit: ["XSubmitListener", PLAIN, "dom:submit"],
  approveUpdate: ["XUpdateListener", PLAIN, "form:approveupdate"],
  updated: ["XUpdateListener", PLAIN, "form:update"],
  loaded: ["XLoadListener", PLAIN, "dom:load"],
  reloading: ["XLoadListener", PLAIN, "form:startreload"],
  reloaded: ["XLoadListener", PLAIN, "form:reload"],
  unloading: ["XLoadListener", PLAIN, "form:startunload"],
  unloaded: ["XLoadListener", PLAIN, "dom:unload"],
  confirmDelete: ["XConfirmDeleteListener", "sdb.RowChangeEvent", "form:confirmdelete"],
  approveRowChange: ["XRowSetApproveListener", "sdb.RowChangeEvent", "form:approverowchange"],
  approveCursorMove: ["XRowSetApproveListener", PLAIN, "form:approvecursormove"],
  rowChanged: ["XRowSetListener", PLAIN, "form:rowchange"],
  cursorMoved: ["XRowSetListener", PLAIN, "form:cursormove"],
  approveParameter: ["XDatabaseParameterListener", "form.DatabaseParameterEvent", "form:supplyparameter"],
  errorOccured: ["XSQLErrorListener", "sdb.SQLErrorEvent", "dom:error"],
};

/** A form keeps a listener's type without its module. */
export const bareType = (listenerType: string): string => listenerType.replace(/^.*\./, "");
