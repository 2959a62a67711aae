/** A form: a container of controls and sub-forms, and a row set that they show. */
import type { Fields, UnoDescription } from "../../uno/kit.ts";
import { colors, off, on, optional, row, texts } from "../controls/properties.ts";
import type { Connection } from "../database/api/connection.ts";
import { RowSet } from "../database/api/row-set.ts";
import type { SqlValue } from "../database/driver.ts";
import { bothConditions } from "../database/sql/rewriting.ts";
import { asContainer, cloneWithEvents, isContainer } from "./container.ts";
import { type FormControl, formOf, isFormControl } from "./control.ts";
import { reportingErrors } from "./errors.ts";
import { isColumn } from "./grid.ts";
import { withGroups } from "./groups.ts";
import { linkCondition, linkParameters, presetLinks } from "./links.ts";
import { asFormPart, type FormPart, pageOf, quietly } from "./part.ts";
import { addListenerMethods, announce, runScripts } from "./scripts.ts";

/** `com.sun.star.sdbcx.Privilege`, by the property that grants each. */
const PRIVILEGES = { AllowInserts: 2, AllowUpdates: 4, AllowDeletes: 8 } as const;

/** They tell where the form stands, and are no part of the document. */
export const isTransient = (name: string): boolean => /^(Is|Active|RowCount$|Password$)/.test(name);

export class Form extends /* @__PURE__ */ withGroups(/* @__PURE__ */ asContainer(/* @__PURE__ */ asFormPart(RowSet))) {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.forms.ODatabaseForm",
    services: [
      ...["form.FormComponents", "form.component.Form", "form.component.HTMLForm", "form.component.DataForm"],
      "stardiv.one.form.component.Form",
    ],
    interfaces: ["form.XForm", "form.XDatabaseParameterBroadcaster2", "sdb.XSQLErrorBroadcaster"],
    properties: {
      ...on("AllowInserts AllowUpdates AllowDeletes ApplyFilter PropertyChangeNotificationEnabled"),
      ...off("IsModified"),
      ...texts("TargetURL TargetFrame"),
      ...colors("ControlBorderColorOnFocus ControlBorderColorOnHover ControlBorderColorOnInvalid"),
      MasterFields: row("[]string"),
      DetailFields: row("[]string"),
      Cycle: optional("form.TabulatorCycle"),
      DynamicControlBorder: optional("boolean"),
      NavigationBarMode: row("form.NavigationBarMode", 1),
      SubmitEncoding: row("form.FormSubmitEncoding"),
      SubmitMethod: row("form.FormSubmitMethod"),
    },
  };

  readonly $formKind = "Form";
  private hasLoaded = false;
  /** Defaults and links do not make a new row count as modified. */
  private isUntouched = false;

  get master(): Form | undefined {
    return formOf(this);
  }

  get subForms(): Form[] {
    return this.$elements.filter((part) => part instanceof Form);
  }

  /** With the columns of table controls. */
  get controls(): FormControl[] {
    return this.$elements
      .filter(isFormControl)
      .flatMap((control) => (isContainer(control) ? (control.$elements as FormControl[]) : [control]));
  }

  $refusal(part: FormPart | undefined): string | undefined {
    return part && !isColumn(part) ? undefined : "a form or the model of a form's control";
  }

  override $moved(part: FormPart): void {
    if (part instanceof Form) return part.$parent ? undefined : part.unload();
    for (const control of (isContainer(part) ? part.$elements : [part]) as FormControl[]) {
      control.$connect(part.$parent ? this : undefined);
      control.$showField(true);
    }
  }

  override $propertyChanged(name: string): void {
    if (name === "IsModified") this.isUntouched = !this.$getProperty(name);
    if (!isTransient(name)) super.$propertyChanged(name);
  }

  private get source(): string {
    return (this.$getProperty("DataSourceName") || this.$getProperty("URL")) as string;
  }

  /** That of the master, or of the database that holds the document. */
  private inheritedConnection(): Connection | null | undefined {
    const { master, source } = this;
    if (master?.connection && (source === "" || source === master.source)) return master.connection;
    return source === "" && !this.connection ? pageOf(this)?.databaseConnection() : undefined;
  }

  override connect(): Connection {
    const inherited = this.inheritedConnection();
    if (inherited && inherited !== this.connection) this.$setProperty("ActiveConnection", inherited);
    return super.connect();
  }

  protected override condition(): string {
    return bothConditions(linkCondition(this), super.condition());
  }

  protected override privileges(): number {
    const isOrphan = this.master?.isLoaded() && (!this.master.hasCurrentRow || this.master.isNew);
    const refused = Object.entries(PRIVILEGES).filter(([name]) => isOrphan || !this.$getProperty(name));
    return refused.reduce((rights, [, right]) => rights & ~right, super.privileges());
  }

  allows(change: keyof typeof PRIVILEGES): boolean {
    return (this.privileges() & PRIVILEGES[change]) !== 0;
  }

  /** False if it has no rows to show. */
  private fetch(): boolean {
    if (!this.$getProperty("Command") || !(this.source || this.connection || this.inheritedConnection())) return false;
    const ran = reportingErrors(this, this, () => {
      linkParameters(this);
      const isComplete = this.parameterNames().every((_, at) => this.parameterValues[at] !== undefined);
      if (!isComplete && !announce(this, "Parameter", "approveParameter", { Parameters: this.getParameters() })) return;
      this.runCommand();
      return true;
    });
    return ran ?? false;
  }

  private show(goesToFirst: boolean): void {
    this.hasLoaded = true;
    for (const control of this.controls) control.$connect(this);
    this.$listeners("rowSet").notify("rowSetChanged", { Source: this });
    const isNew = this.rowCount === 0 && this.allows("AllowInserts");
    // With no rows this is after the last, as in LibreOffice.
    this.place(goesToFirst ? 1 : 0, goesToFirst && isNew);
    if (this.hasCurrentRow) this.moved();
    else this.followWithSubForms();
  }

  private followWithSubForms(): void {
    for (const form of this.subForms) {
      if (form.isLoaded()) form.reload();
      else form.load();
    }
  }

  isLoaded(): boolean {
    return this.hasLoaded;
  }

  load(goesToFirst = true): void {
    if (this.hasLoaded || !this.fetch()) return;
    this.show(goesToFirst);
    announce(this, "Load", "loaded");
  }

  reload(goesToFirst = true): void {
    if (!this.hasLoaded || !this.approves("approveRowSetChange", { Source: this })) return;
    announce(this, "Load", "reloading");
    if (!this.fetch()) return this.disconnect();
    this.show(goesToFirst);
    announce(this, "Load", "reloaded");
  }

  override execute(): void {
    if (this.hasLoaded) this.reload(false);
    else this.load(false);
  }

  private disconnect(): void {
    this.hasLoaded = false;
    for (const form of this.subForms) form.unload();
    for (const control of this.controls) control.$connect(undefined);
    this.close();
  }

  unload(): void {
    if (!this.hasLoaded) return;
    announce(this, "Load", "unloading");
    this.disconnect();
    announce(this, "Load", "unloaded");
  }

  /** In a live document each macro is asked twice, first on behalf of the form's controller. */
  protected override approves(method: string, event: object): boolean {
    const layer = pageOf(this)?.layer;
    if (layer?.isLive && !layer.controllerOf(this).approves(method, event as Fields)) return false;
    return super.approves(method, event) && runScripts(this, method, event as Fields);
  }

  protected override moved(): void {
    if (this.isNew) this.reset();
    this.followWithSubForms();
    super.moved();
    runScripts(this, "cursorMoved");
  }

  protected override changeRow(action: number, write: () => void): void {
    const wasNew = this.isNew;
    super.changeRow(action, write);
    if (wasNew) this.followWithSubForms();
    runScripts(this, "rowChanged");
  }

  override get isRowModified(): boolean {
    return super.isRowModified && !this.isUntouched;
  }

  override updateValue(index: number, value: SqlValue): void {
    this.isUntouched = false;
    super.updateValue(index, value);
  }

  protected override place(position: number, isNew = false): void {
    super.place(position, isNew);
    this.showFields(true);
  }

  protected override valuesChanged(): void {
    super.valuesChanged();
    this.showFields(false);
  }

  /** Before the first row and after the last, the controls keep what they showed. */
  private showFields(hasMoved: boolean): void {
    if (!this.hasLoaded || (!this.hasCurrentRow && this.rowCount > 0)) return;
    for (const control of this.controls) control.$showField(hasMoved);
    pageOf(this)?.layer?.changed();
  }

  reset(): void {
    if (!announce(this, "Reset", "approveReset")) return;
    const resetAll = (): void => {
      if (this.isNew) presetLinks(this);
      for (const part of [...this.$elements]) {
        const isBoundForm = this.hasLoaded && part instanceof Form && part.isLoaded();
        if (part.$is("com.sun.star.form.XReset") && !isBoundForm) (part as Form | FormControl).reset();
      }
    };
    if (this.hasLoaded) quietly(resetAll);
    else resetAll();
    if (this.isNew) this.$setProperty("IsModified", false);
    announce(this, "Reset", "resetted");
  }

  /** With its settings, and without its elements. */
  emptyClone(): Form {
    return super.createClone() as Form;
  }

  override createClone(): Form {
    const clone = this.emptyClone();
    for (const part of this.$elements) clone.$append(cloneWithEvents(part));
    return clone;
  }

  addDatabaseParameterListener(listener: object | null): void {
    this.$listeners("Parameter").add(listener);
  }

  removeDatabaseParameterListener(listener: object | null): void {
    this.$listeners("Parameter").remove(listener);
  }

  override dispose(): void {
    this.unload();
    super.dispose();
  }

  static {
    addListenerMethods(this.prototype, "Load Reset SQLError Parameter");
  }
}
