words:
  conditional: {ja: 条件付き尤度, en: Conditional}
  unconditional: {ja: 無条件の尤度, en: Unconditional}
  gompertz: {ja: ゴンペルツ（篠田）, en: Gompertz (Shinoda)}
  weibull: {ja: ワイブル（桐谷）, en: Weibull (Kiritani)}
  mean_error: {ja: 印刷値との差, en: Distance from print}
  width: {ja: 'μ/{width}', en: 'μ/{width}'}
  chosen: {ja: 'μ/{width}（採用）', en: 'μ/{width} (ours)'}
  rate_gompertz: {ja: 故障率（篠田）, en: 'Rate, Shinoda'}
  rate_weibull: {ja: 故障率（桐谷）, en: 'Rate, Kiritani'}
  risk_gompertz: {ja: リスク（篠田）, en: 'Risk, Shinoda'}
  risk_weibull: {ja: リスク（桐谷）, en: 'Risk, Kiritani'}
  change: {ja: 相違, en: Change}
  changes: {ja: あり, en: 'yes'}
  rank_named: {ja: 'ランク {rank}', en: 'Rank {rank}'}
exhibits:
  shinoda-table-valve-rates:
    caption:
      ja: 安全弁の 2008 年度の故障率（1 年当たり）
      en: The safety valves' failure rates in 2008 (per year)
    note:
      ja: a、b と再計算値は原論文の無条件の尤度による。右端の列は尤度だけを条件付きに替えた値である。使用年数は 2008 年度のもの。印刷値の – は判読不能を表す。
      en: a, b and the recomputed rate use the thesis's unconditional likelihood; the last column changes only that. Ages are those of 2008. A printed value shown as – is illegible.
  shinoda-table-prior-width:
    caption:
      ja: 事前分布の幅と HRV-3324 の 2008 年度の故障率（1 年当たり）
      en: The width of the prior, and the 2008 rate of HRV-3324 (per year)
    note:
      ja: ワイブルの列は桐谷の事前平均と条件付き尤度による。右端の列は、無条件の尤度による全安全弁の故障率と印刷値との相対差の平均で、記録が同じ弁は一つと数えた。
      en: The Weibull column uses Kiritani's prior means and the conditional likelihood. The last column is the mean relative distance of all valves' unconditional rates from the printed ones, counting valves with the same record once.
  shinoda-table-models:
    caption:
      ja: 同じ記録に二つのモデルを当てた 2008 年度の故障率とリスク
      en: Rate and risk in 2008 under the two models, from the same records
    note:
      ja: 篠田はゴンペルツ分布、桐谷はワイブル分布である。故障率は 1 年当たり。リスクはどちらも篠田のパターン 3 による。
      en: Shinoda uses the Gompertz model and Kiritani the Weibull. Rates are per year. Both risks use Shinoda's pattern 3.
  shinoda-fig-models:
    caption:
      ja: 二つのモデルによる 2008 年度の故障率と 90% 信用区間
      en: Rates in 2008 under the two models, with 90% credible intervals
    alt:
      ja: 弁ごとに二つのモデルの故障率と区間を対数軸に並べた図。ゴンペルツの区間はワイブルより広く、古い弁ではランクの境界をまたぐ。
      en: Each valve's rate and interval under both models, on a logarithmic axis. The Gompertz intervals are wider, and those of the older valves cross the rank limits.
    note:
      ja: 弁は使用年数の短い順に並べた。破線は篠田のパターン 3 の境界である。
      en: Valves run from the youngest down. The dashed lines are the limits of Shinoda's pattern 3.
