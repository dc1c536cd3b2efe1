# Why a number is lacking, by rule
SCORE_COVARIATE_MISSING:
  en: "{arm} against {reference} has no weights, because subjects lack a value of {variables}."
  zh: "{arm} 與 {reference} 的比較沒有權重，因為有受試者缺少 {variables} 的值。"
SCORE_NO_OVERLAP:
  en: "{arm} against {reference} has no weights, because no subject of the one is like any of the other in {variables}."
  zh: "{arm} 與 {reference} 的比較沒有權重，因為兩組受試者在 {variables} 上完全沒有重疊。"
SCORE_UNBALANCED:
  en: "After weighting, {arm} and {reference} still differ in {variables}, by a standardised difference above 0.1."
  zh: "加權後，{arm} 與 {reference} 在 {variables} 的標準化差異仍大於 0.1。"
SCORE_SEPARATED:
  en: "{arm} against {reference} has no weights, because some values of {variables} occur in only one of the two arms."
  zh: "{arm} 與 {reference} 的比較沒有權重，因為 {variables} 的部分值只出現在其中一組。"
SCORE_NOT_CONVERGED:
  en: "{arm} against {reference} has no weights, because the regression on {variables} does not converge."
  zh: "{arm} 與 {reference} 的比較沒有權重，因為以 {variables} 建立的迴歸模型未收斂。"
ESTIMATE_NO_EVENTS:
  en: "{arm} against {reference} has no hazard ratio for {outcome}, because one of the two arms has no event while the other is at risk."
  zh: "{arm} 與 {reference} 的比較沒有 {outcome} 的風險比，因為其中一組在另一組仍處於風險期間時沒有任何事件。"

# In the figures
before: {en: Unweighted, zh: 未加權}
after: {en: Weighted, zh: 加權後}
difference: {en: Standardised difference, zh: 標準化差異}
score: {en: Propensity score, zh: 傾向分數}
day: {en: Day, zh: 天數}
ratio: {en: Hazard ratio (95 % CI), zh: 風險比（95 % CI）}
no_estimate: {en: No estimate, zh: 無估計值}

# In define.xml, which is English for every regulator
score_label: {en: "Propensity Score{of}"}
weight_label: {en: "Propensity Score Weight{of}"}
score_method:
  en: >-
    For the subjects of {arm} and {reference}, the probability of being in {arm}, from an unpenalised logistic
    regression on {covariates}, to 10 decimals. Text is one indicator for each value but the first. The program
    weights.txt has the coefficients. It is empty for all if the model could not be fitted.
weight_method: {en: "With p for {score} before it is rounded: {formula}, to 10 decimals. It is not stabilised or trimmed."}
ate: {en: "1 / p in {arm}, and 1 / (1 - p) in {reference}"}
att: {en: "1 in {arm}, and p / (1 - p) in {reference}"}
overlap: {en: "1 - p in {arm}, and p in {reference}"}
display: {en: "Hazard ratios, for checking the handling of the data. They replace no analysis plan."}
result: {en: "{outcome}: {arm} against {reference}, weights: {weights}"}
join: {en: "ADTTE is joined to ADSL by USUBJID, for the weight."}
crude_method: {en: "Cox regression on the arm, with Efron's method for ties and a Wald interval. The hazard ratio (95 % CI) is {ratio}."}
weighted_method:
  en: >-
    Cox regression on the arm, weighted by ADSL.{weight}, with Efron's method for ties and a robust interval. The hazard
    ratio (95 % CI) is {ratio}.
