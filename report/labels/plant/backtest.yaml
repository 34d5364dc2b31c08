words:
  method: {ja: 方法, en: Method}
  expected: {ja: 予測した故障数, en: Failures predicted}
  observed: {ja: 実際の故障数, en: Failures seen}
  log_score: {ja: 対数スコア, en: Log score}
  gain: {ja: 一定の故障率との差, en: Gain over a constant rate}
  count_near: {ja: この差は偶然の範囲内である。, en: That difference is within chance.}
  count_under:
    ja: 故障は偶然では説明しにくいほど予測より多く、本報告の故障率も低すぎるおそれがある。
    en: There were more failures than chance readily explains, so the rates in this report may be too low.
  count_over:
    ja: 故障は偶然では説明しにくいほど予測より少なく、本報告の故障率も高すぎるおそれがある。
    en: There were fewer failures than chance readily explains, so the rates in this report may be too high.
  verdict_better:
    ja: どの機器がいつ故障するかは、一定の故障率よりも明らかによく予測できた。
    en: It told which items would fail, and when, clearly better than a constant rate did.
  verdict_level:
    ja: どの機器がいつ故障するかの予測には、一定の故障率との明らかな差がなかった。
    en: In telling which items would fail, and when, it was not clearly different from a constant rate.
  verdict_worse:
    ja: どの機器がいつ故障するかの予測は、一定の故障率よりも明らかに劣った。同じ種類の中での順位は信頼できない。
    en: It told which items would fail, and when, clearly worse than a constant rate did. Do not rely on the order within a type.
  verdict_too_few:
    ja: 方法の優劣を判断するには、故障または機器の数が足りない。
    en: There are too few failures or items to say which method is better.
  expected_axis: {ja: 予測（故障数/年）, en: Predicted (failures per year)}
  observed_axis: {ja: 実績（故障数/年）, en: Seen (failures per year)}
  perfect: {ja: 予測と実績が一致, en: Seen equals predicted}

exhibits:
  plant-table-backtest:
    caption: {ja: "最後の{years}を除いて推定したときの、その期間の予測", en: "The last {years}, as predicted from the records before"}
    note:
      ja: >-
        対数スコアは、実際に起きたことに与えた確率の対数の和であり、大きいほどよい。±は標準誤差。一定の故障率は種類ごとに求めた。桐谷の手順は、故障が少ない種類と、新品に戻らない修理がある種類では既定の方法で代え、どの種類にも適用できなければ省く。{origin}
      en: >-
        The log score sums the logarithm of the chance given to what happened: higher is better. ± is
        a standard error. Each type has its own constant rate. Kiritani's recipe falls back on the
        default for a type with few failures or with repairs that do not renew, and is left out if it
        fits no type. {origin}
  plant-fig-backtest:
    caption: {ja: 予測した故障率の帯ごとの予測と実績, en: "Predicted and seen failures, in bands of predicted rate"}
    alt:
      ja: 方法ごとに、予測した故障率の低い帯から高い帯までの予測と実績を、対角線とともに示す。
      en: For each method, failures seen against failures predicted, from the lowest band to the highest, beside the diagonal.
    note:
      ja: 点が対角線に近いほど予測は正確で、左右に広がるほど機器をよく見分けている。{origin}
      en: Points near the diagonal are accurate, and points far apart tell items apart. {origin}
