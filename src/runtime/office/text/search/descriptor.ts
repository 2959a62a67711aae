import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { SearchOptions } from "./matcher.ts";

const FLAG = { type: "boolean" };
const LIMIT = { type: "short", default: 2 };

/** What to search for, and what to replace it by. */
export class SearchDescriptor extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["util.SearchDescriptor", "util.ReplaceDescriptor"],
    properties: {
      SearchBackwards: FLAG,
      SearchCaseSensitive: FLAG,
      SearchWords: FLAG,
      SearchAll: FLAG,
      SearchRegularExpression: FLAG,
      SearchWildcard: FLAG,
      SearchStyles: FLAG,
      SearchSimilarity: FLAG,
      SearchSimilarityRelax: FLAG,
      SearchSimilarityAdd: LIMIT,
      SearchSimilarityExchange: LIMIT,
      SearchSimilarityRemove: LIMIT,
    },
  };
  private searchString = "";
  private replaceString = "";

  isSet(flag: string): boolean {
    return this.$getProperty(flag) === true;
  }

  get options(): SearchOptions {
    const similarity = {
      add: this.$getProperty("SearchSimilarityAdd") as number,
      exchange: this.$getProperty("SearchSimilarityExchange") as number,
      remove: this.$getProperty("SearchSimilarityRemove") as number,
      relax: this.isSet("SearchSimilarityRelax"),
    };
    return {
      text: this.searchString,
      caseSensitive: this.isSet("SearchCaseSensitive"),
      words: this.isSet("SearchWords"),
      regularExpression: this.isSet("SearchRegularExpression"),
      wildcards: this.isSet("SearchWildcard"),
      similarity: this.isSet("SearchSimilarity") ? similarity : undefined,
    };
  }

  getSearchString(): string {
    return this.searchString;
  }

  setSearchString(text: string): void {
    this.searchString = text;
  }

  getReplaceString(): string {
    return this.replaceString;
  }

  setReplaceString(text: string): void {
    this.replaceString = text;
  }
}
