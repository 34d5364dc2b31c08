# Words of Weibull probability paper, wherever it is drawn.
words:
  paper_axis: {ja: 累積故障確率（%）, en: Cumulative failure probability (%)}
  paper_ranks: {ja: 故障（平均順位法）, en: Failures (Johnson's ranks)}
  paper_late_entry: {ja: 故障（観測開始時点を考慮した順位）, en: Failures (ranks allowing for late entry)}
  paper_turnbull: {ja: 区間データの推定値（Turnbull 法）, en: Intervals (Turnbull's estimate)}
  paper_line: {ja: ワイブル分布, en: Weibull fit}
  paper_band: {ja: "{percent}% 信頼区間", en: "{percent}% confidence band"}
