words:
  result: {ja: 検査結果, en: Result}
  year: {ja: 年目, en: Year}
exhibits:
  shinoda-table-a-1:
    caption: {ja: 計算例の検査結果, en: The inspections of the worked example}
  shinoda-table-a-2:
    caption:
      ja: 計算例の事前分布（各候補の重み）
      en: 'The prior of the worked example: the weight of each candidate'
  shinoda-table-a-3:
    caption: {ja: 1 年目の尤度, en: Likelihood in year 1}
  shinoda-table-a-4:
    caption: {ja: 1 年目の事前分布と尤度の積, en: Prior times likelihood in year 1}
  shinoda-table-a-5:
    caption: {ja: 1 年目の事後分布, en: Posterior after year 1}
  shinoda-table-a-6:
    caption: {ja: 2 年目の尤度, en: Likelihood in year 2}
    causes:
    - items: [a 0.*]
      count: 25
      ja: 原論文の Table A-6 には、尤度ではなく Table A-7 と同じ数値が印刷されている。後続の表には影響しない。
      en: The thesis prints the numbers of its Table A-7 here, instead of the likelihoods. Its later tables are not affected.
  shinoda-table-a-7:
    caption: {ja: 2 年目の事前分布と尤度の積, en: Prior times likelihood in year 2}
  shinoda-table-a-8:
    caption: {ja: 2 年目の事後分布, en: Posterior after year 2}
items:
  "a #, b #": "a = {0}、b = {1}"
  "total": "合計"
  "mode a": "a の最頻値"
  "mode b": "b の最頻値"
  "first candidate in the text": "本文に示された最初の候補"
