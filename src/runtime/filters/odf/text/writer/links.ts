/** The attributes of `text:a`, by property. */
export const LINK_ATTRIBUTES: Readonly<Record<string, string>> = {
  HyperLinkURL: "xlink:href",
  HyperLinkName: "office:name",
  HyperLinkTarget: "office:target-frame-name",
  UnvisitedCharStyleName: "text:style-name",
  VisitedCharStyleName: "text:visited-style-name",
  "odf:link:title": "office:title",
};
