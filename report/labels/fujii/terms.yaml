words:
  data: {ja: データ, en: Data}
  synthetic: {ja: 合成, en: synthetic}
