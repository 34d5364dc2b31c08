words:
  exhibit: {ja: 原典の図表, en: Original}
  id: {ja: ID, en: Id}
  paper: {ja: 論文, en: Paper}
  paper_all: {ja: 合計, en: All}
  results: {ja: 照合した値, en: Results}
  in_the_text: {ja: "{paper} 本文", en: "{paper}, text"}
  and_others: {ja: "{first} ほか{others}件", en: "{first}, and {others} more"}
  same_as: {ja: "{original}と同一", en: "same as {original}"}
  unavailable: {ja: "再現不可：{why}", en: "unavailable: {why}"}
  reason_no_values: {ja: 便覧からの引用で、本文に数値がない, en: "taken from a handbook, with no values in the text"}
  reason_photograph: {ja: 写真である, en: a photograph}
  reason_not_described: {ja: 本文に構成の説明がない, en: the text does not describe the facility}
exhibits:
  study-table-verdicts:
    caption: {ja: 論文ごとの判定の件数, en: Verdicts by paper}
    note:
      ja: 表の1セル、または本文中の1つの数値を1件と数える。大半は長い一覧のランクである。論文の入力データは数えない。岡田の論文には数値結果がない。
      en: A result is one cell of a table, or one number in the text; most are ranks in the long listings. The papers' inputs are not counted. Okada prints no numerical result.
  study-table-differences:
    caption: {ja: 印刷値と相違する結果とその原因, en: "Results that differ from the printed ones, and why"}
  study-table-overview:
    caption: {ja: 5編の論文の全図表とその扱い, en: Every table and figure of the five papers}
  study-table-ledger:
    caption: {ja: 照合台帳（相違を先頭に示す）, en: "The ledger, with the differences first"}
