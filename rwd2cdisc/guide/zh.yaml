csdrg: 研究數據審查者指引
adrg: 分析數據審查者指引
contents: 目錄
none: 本研究無此情形。
not_stated: 未說明
explained: 申請者的說明：{text}
see_define: 數據集、變數與編碼列表的定義見
see_dictionary: 各變數的來源欄位及各數值的映射見數據字典
see_code_lists: 各概念集的全部代碼列於下列檔案的 Concept sets 工作表：
see_csdrg: 數據來源及其轉換見
see_program: 程式：

introduction: 前言
purpose: 目的
csdrg_purpose: 本指引說明研究 {study} 的 SDTM 數據集。這些數據集來自真實世界數據（RWD）；本指引交代數據的來源、過程中的數據添加、清除與更改，以及每項決定涉及的受試者與紀錄數。所有數字均出自產生這些數據集的同一次執行。
adrg_purpose: 本指引說明研究 {study} 的 ADaM 數據集。這些數據集僅由本研究的 SDTM 數據集衍生。所有數字均出自產生這些數據集的同一次執行。
standards: 數據標準與辭典
standards_table: 標準、辭典或軟體|版本

protocol: 計畫書說明
guesses_text: 警告：來源數據的讀取方式是依其名稱與內容草擬而成，其中的推測尚未經人確認（未確認的推測：{count} 項）。數據集中的值可能有誤或有所遺漏。
study_rows: 研究編號|研究名稱|申請者|開始日期|國家
design: 研究設計
no_cohort: 本研究未定義世代。來源中的每個人都是受試者，沒有組別，也沒有納入或排除條件。
design_text: 本研究為非介入性研究，未指派任何治療。每個人在 {end}（含）以前的第一個指標事件決定其指標日期與組別。觀察期止於死亡、連續納保結束及上述日期三者中最早者。研究設計載於 TA、TE、TI 與 TS。
listed_design_text: 本研究為非介入性研究，未指派任何治療。每個人的組別與指標日期取自委託者提供的名單，以取代指標事件，且不晚於 {end}。觀察期止於死亡、連續納保結束及上述日期三者中最早者。
arms_table: 組別|名稱|指標事件|受試者
outcomes_table: 結果|名稱|定義|不良事件術語
as_given: "{text}"
washout_design_text: 本研究為非介入性研究，未指派任何治療。每個人在 {end}（含）以前、經洗除期後的第一個指標事件決定其指標日期與組別。觀察期止於死亡、連續納保結束及上述日期三者中最早者。研究設計載於 TA、TE、TI 與 TS。
emergent_text: 不良事件發生於首次暴露起至最後暴露後 {days} 天內者，視為治療中出現。
first_eligible_text: 在某次指標事件不符合條件者，於其後每次指標事件重新判定，並於第一次符合全部條件時納入。始終不符合者在篩選流程中只計一次，列於其所到達的最後一項條件。
grace_text: 受試者於納保結束後 {days} 天內死亡者，觀察至死亡為止。
censoring_text: 未發生結果事件的受試者，以下列最先發生者設限。當日發生的事件仍予計入。
censoring_table: 結果|設限原因|設限日期
window_regimen: 該線的處方
without_result_table: 條件|沒有結果而通過的人數
responses: 治療反應
responses_text: 最佳整體反應為完全或部分反應者視為有反應，不要求確認。反應率以該組全體受試者為分母，附 Wilson 95 % 信賴區間。
responses_table: 組別|受試者|有反應者|未評估或無法評估|反應率（95 % CI）
baseline_median: "{name}，中位數（四分位數）"
covariates_table: 共變項|名稱|定義
windows_text: 各定義的天數自指標日期（第 0 天）起算，時間窗包含首尾兩日，追蹤不超過觀察期。下圖未按比例繪製。
index_date: 指標日期
window_coverage: 連續納保
window_washout: 洗除期
window_companion: "{name} 的第二種藥品"
window_required: "納入：{name}"
window_excluded: "排除：{name}"
window_covariates: "共變項：{name}"
window_outcome: "結果：{name}"
baseline: 基線特徵
baseline_text: 百分比以該組全體受試者為分母。SMD 為相對於第一組的標準化差異。少於 {fewest} 個數值時不顯示平均值。
characteristic: 特徵
difference: "{arm} 的 SMD"
baseline_level: "{name}：{level}"
baseline_count: "{name}"
baseline_percent: "{name}"
baseline_mean: "{name}，平均值（標準差）"
baseline_missing: "{name}，缺失"
characteristics: {SUBJECTS: 受試者, AGE: 年齡, SEX: 性別, RACE: 種族, ETHNIC: 族裔}
concept_sets: 概念集
concept_sets_table: 概念集|編碼與名稱|符合的紀錄

trial_text: 本研究將一項臨床試驗的受試者與來自真實世界數據的外部對照比較。該試驗對其受試者指派治療，但試驗與對照之間並未隨機分派。該試驗本身的送件資料另行提交。其資料列依鎖定時的內容列於此，僅改用本研究的識別碼與組別；試驗原有者列於 SUPPDM。試驗受試者自其 RFSTDTC 進入研究，觀察至 RFENDTC 與死亡兩者中較早者。除條件另指明適用組別外，雙方適用相同的條件、結果與共變數。
controls_text: 對照者未被指派任何治療。對照者在 {end}（含）以前、於洗除期（如有）之後的第一個指標事件決定其指標日期與組別。其觀察期止於死亡、連續納保結束及上述日期三者中最早者。
listed_controls_text: 對照者未被指派任何治療。其組別與指標日期取自委託者提供的名單，且不晚於 {end}。其觀察期止於死亡、連續納保結束及上述日期三者中最早者。
csdrg_purpose_with_trial: 本指引說明研究 {study} 的 SDTM 數據集，該數據集合併了臨床試驗與真實世界數據。內容包括數據的來源、轉換過程中的新增、刪除與修改，以及各項決策影響的受試者與紀錄數。所有數字均來自產生這些數據集的該次執行。
trial_design_text_with_trial: TA 載明各組別，TE 載明其階段，TI 載明條件，TS 為研究摘要。來自試驗的組別列有其所合併之試驗組別的各階段。試驗本身的訪視（TV）、條件與摘要見其送件資料。
crfs_text_with_trial: 試驗的註解個案報告表見其送件資料，其 define.xml 亦載明僅試驗具有之變數的來源。真實世界數據沒有個案報告表。數據字典列有各變數在來源中的欄位。
population_text_with_trial: ADSL 包含世代中的所有受試者，DATASRC 標示其是否來自試驗。對照者的組別由指標事件決定。試驗受試者列於納入其預定組別的研究組別；若本研究未採用其實際接受治療的組別，TRT01A 為空值。
visits_text_with_trial: 試驗的資料列在 SDTM 中保留其訪視。對照者沒有預定的訪視，故 ADaM 不使用訪視。天數自指標日期起算。
trial_follow_up_text: 試驗受試者完成試驗或仍在試驗中者，CNSR 為 1；提前退出者為 2。其觀察結束後的資料列仍列於 SDTM，但不計入任何結果。
trial_findings_text: 以下數字包含試驗的資料列，本研究未更正之。所列的常見原因係就真實世界數據而言；試驗資料列的問題由該試驗本身的審查員指引說明。
sides: 試驗與對照的比較
sides_text: 無論治療效果如何，下列各項的差異都可能使比較產生偏差。評估指有紀錄用以評估某項結果的日期；若無任何結果設有評估，則指有任何紀錄的日期。值為 Y 或 N 的共變數不會缺失，因為沒有紀錄者即為 N。最後幾列說明各條件適用於哪些組別。
sides_source: 來源
sides_source_true: 試驗
sides_source_false: 真實世界數據
sides_subjects: 受試者
sides_years: 指標日期的年份
sides_followed: 觀察天數，中位數（四分位數）
sides_between: 評估間隔天數，中位數（四分位數）
sides_missing: "{code}，缺失"
sides_criterion_true: 適用
sides_criterion_false: 不適用

subject_data: 受試者數據說明
overview: 總覽
datasets_table: 數據集|名稱|列數|受試者
split_text: 超過 {limit} GB 的數據集除完整檢送外，另分割存放於 split 資料夾。實驗室檢驗先依類別分割，各數據集再依受試者分割；SUPP-- 的各部分對應相同編號的部分。
split_table: 檔案|類別|起始 USUBJID|結束 USUBJID|列數
traceability: 可追溯性
source_box: "{name}：{count} 筆紀錄"
raw_arrow: 依原樣讀入，每筆紀錄均有識別碼、檔案與位置
raw_box: 原始數據層：{count} 筆紀錄
model_arrow: 依格式整理、連結個人、映射術語、合併重複
model_box: 中間格式：個人、就醫、病況、用藥、觀察、處置、納保、病歷文本
sdtm_arrow: 套用世代與隱私規則；每一列均註明其來源紀錄
sdtm_box: SDTM：{count} 個數據集，來自 {used} 筆紀錄
adam_arrow: 僅由 SDTM 衍生；每一列均註明其 SDTM 來源列
adam_box: ADaM：{count} 個數據集
dataset: "{name}：{label}"
dataset_text: 共 {rows} 列，受試者 {subjects} 人。各來源參與的列數：{sources}。
dataset_rules_table: 處理或註記|變數|單一變數最多紀錄數
qualifiers_table: 補充限定變數|標籤|列數

sources: 真實世界數據來源
sources_text: 來源依可信程度排列。存取權限、期間、演算法與去識別化方法均依申請者所述。
source: 來源：{name}
source_rows: 類型|格式|申請者的存取權限|期間|產生方式（演算法）|交付前的去識別化方法
linkage: 數據連結
linkage_text: 不同來源的個人，僅在共同鍵值、對照表或機率比對將其連結時，才視為同一受試者。有疑義的配對不予連結。
linkage_table: 來源|人數|已連結|依鍵值|依對照表|依機率比對|有疑義

transformation: 從來源數據到 SDTM
the_way: 原始格式、中間格式與 SDTM
the_way_text: 每筆紀錄均依原樣保存，再依其格式轉換為同一種中間格式。在中間格式中連結個人、映射術語、合併重複並選出世代，最後衍生 SDTM 數據集。申請者保存稽核路徑，載有每筆紀錄、其去向、引用它的數據列，以及下列每項變動及其規則。
actions_table: 變動|稽核路徑中的筆數
approach: 數據映射方法
approach_text: 來源數值依下列順序取得術語，以最先符合者為準：申請者的映射、公開發行的術語系統、軟體內建的映射（由模型標註）。均不符合的數值依原樣保留；若編碼列表不可擴充則不予填入。Define-XML 以別名（Alias）列出各受控術語的來源數值；診斷與處置的來源數值另列於數據字典。
decisions_table: 決定|所作的選擇及其合理性
mappings_table: 變數|依申請者映射的紀錄|依術語系統或內建映射|未映射
by_fate: 紀錄的去向
by_fate_text: 每筆來源紀錄恰有一種去向；除已檢送者外，均註明所依據的規則。一筆紀錄含多項事實時，只要其中一項檢送即屬已檢送，故規則涉及的紀錄數可能多於該去向的紀錄數。
fates_table: 來源|紀錄|已檢送|已合併|已排除|已隔離|未使用
fate_rules_table: 去向|規則|紀錄|理由
by_use: 欄位的使用情形
by_use_text: 來源中每個有值的欄位或元素，或已讀取，或依稽核路徑所載理由略過，或未讀取。未讀取的欄位或檔案，其內容不在數據集中。
uses_table: 來源|已讀取的欄位|略過|未讀取
gaps_table: 來源|欄位、檔案或表格|警告|紀錄數
more_gaps: 稽核路徑另列有 {count} 項。
excused_table: 來源|申請者不予讀取者|理由
attrition: 世代篩選流程
attrition_text: 每個人僅計入其第一個未通過的條件。
people_all: 來源中的人數：{count}
people_left: 剩餘人數：{count}
left_by_inclusion: 排除 {count} 人，因不符合：{criterion}
left_by_exclusion: 排除 {count} 人，因符合：{criterion}

challenges: 數據挑戰
code_systems: 編碼系統的改變
code_systems_text: 下列來源對同一類資訊使用了多種編碼系統，並列出各系統最早與最晚的日期。數字為選出世代前的統計。
code_systems_table: 來源|資訊|編碼系統|筆數|最早|最晚
missingness: 缺失資訊
missingness_text: SDTM 中不以統計方法填補缺失值；若依規則自其他欄位、其他紀錄或研究設定取得數值，均列於規則附錄。本身沒有日期的資訊，以其就醫日期為紀錄日期。第一個表為選出世代前的統計；第二個表中，受試者計入其最可信的來源。
missingness_table: 來源|資訊|筆數|以就醫日期為日期|完全沒有日期|日期不完整|無編碼
missing_demographics_table: 來源|受試者|出生日期不詳|性別不詳|種族缺失、不詳或拒答
conflicts: 數據衝突
duplicates: 重複紀錄
medications: 出現在多個位置的藥品資訊
from_text: 來自非結構化文件的資訊
privacy: 去識別化
rule_table: 規則|紀錄|理由

reviews: 人員的更正與審查
corrections: 更正
corrections_text: 下列來源紀錄在編碼前經人員更正。申請者的稽核路徑載有每項更正的原值、新值、理由、更正者與日期，以及原始紀錄。
corrections_table: 來源|更正|欄位|更正數|紀錄數
corrected: {alter: 修改, delete: 刪除}
no_corrections: 沒有任何來源紀錄經人員更正。
error_rates: 實測錯誤率
error_rates_text: 人員依數據集分層，自各來源隨機抽取數據列，與其紀錄比對。錯誤率為依數據集加權的錯誤列比例，附 Wilson 95 % 信賴區間。此數字描述被抽樣的那次執行，不因其後的更正而降低。無法判定者不計入。抽樣無法反映未產生數據列的紀錄。
error_rates_table: 來源|執行|母體列數|已審查|錯誤|無法判定|已不在來源中|錯誤率（95 % CI）
not_measured: 未測量
no_error_rates: 尚無人員審查抽樣的數據列，因此各來源的錯誤率未知。
outcome_review: 結果指標的病歷審查
outcome_review_text: 人員依病歷審查事件。事件指受試者仍在風險期內時符合定義的紀錄，以及其他經審查的紀錄。陽性預測值（PPV）為已確認者占已確認與已否定者的比例，附 Wilson 95 % 信賴區間。
counts_all: "{outcome}：不論判定結果，所有事件均計入。"
counts_not_refuted: "{outcome}：被否定的事件不計入，受試者仍在風險期內。"
counts_confirmed: "{outcome}：僅計入已確認的事件。"
all_arms: 所有組別
outcome_review_table: 結果指標|組別|事件|已審查|已確認|已否定|PPV（95 % CI）
no_outcome_review: 沒有任何結果指標的事件經過病歷審查。

impact: 數據映射的潛在影響
touched: 涉及的受試者與紀錄
touched_text: 下表列出每項映射決定所涉及的受試者與檢送的數據列。
impact_table: 決定|組別|涉及的受試者|該組受試者|列數
alternatives: 採用其他決定時的研究結果
alternatives_text: 每次僅改變一項決定並重新執行研究。發生率為未校正值，以每 100 人年計。
alternatives_table: 決定|選擇|組別|受試者|女性|結果|事件數|人年|發生率
no_alternatives: 尚未以這批輸入數據在其他決定下重新執行研究。

estimates: 估計值
estimates_purpose: 這些估計值僅用於檢查數據的處理方式，不能取代統計分析計畫。
estimates_text: 各組分別與 {reference} 比較，採用僅含組別的 Cox 迴歸，同時發生的事件以 Efron 法處理，並以結果的風險期間為限。受試者數、事件數與人年為各組本身的數值，未經加權。
weights_text: 傾向分數 p 為屬於受比較組的機率，來自以 {covariates} 建立且不含懲罰項的邏輯斯迴歸。{weights}權重未經穩定化或截尾。加權估計值採用穩健信賴區間，並將權重視為已知。程式中的 weights.txt 載有係數，run.txt 會以 refit.txt 重新配適。
weights_ate: 該組的權重為 1 / p，參考組為 1 / (1 − p)，因此兩組皆代表兩組的全體受試者。
weights_att: 該組的權重為 1，參考組為 p / (1 − p)，因此兩組皆代表受比較組。
weights_overlap: 該組的權重為 1 − p，參考組為 p，因此兩組皆代表可能屬於任一組的受試者。
weightings: {none: 未加權, ate: ATE, att: ATT, overlap: 重疊權重}
estimates_table: 結果|權重|組別|受試者|事件數|人年|風險比（95 % CI）
reference_arm: 參考組
comparison: "{arm} 與 {reference} 的比較"
comparison_text: "ADSL 的 {score} 為此比較的傾向分數，{weight} 為其權重。"
balance_caption: 共變項的平衡。落在兩條虛線之間的差異通常視為微小。
balance_table: 共變項|SMD（未加權）|SMD（加權後）
overlap_caption: 各組受試者依傾向分數的分布。
survival_caption: "{outcome}：未發生事件比例的加權 Kaplan-Meier 估計。"
forests: 採用其他決定時的風險比
forests_text: 如有權重，每次均重新配適。試驗委託者的敏感度分析以其名稱列出。
forest_caption: "{outcome}：{arm} 相對於參考組。"
sensitivity_table: 敏感度分析|研究設定檔的鍵|值
sensitivity_removed: 不設定

conformance: 數據一致性摘要
conformance_text: 軟體已對數據集執行其本身的檢查，其中包含依 FDA 驗證規則 1.3 版所作的檢查。這並非法規單位的驗證工具，其現行規則可能有更多發現。
checks_table: 檢查類別|檢查數|有發現者
findings: 問題摘要
findings_table: 等級|規則|位置（紀錄數）|理由與說明
core: 預期 CDISC CORE 會提出的發現
core_text: 本檢送資料未以 CORE 檢查。CORE 對本軟體的範例研究會提出下列規則，原因如下。
core_table: CORE 規則|原因
criteria_heading: 附錄：納入與排除條件
criteria_table: IETESTCD|類別|條件
rules: 附錄：套用的規則
rules_text: 本次執行中，曾更改、排除或註記紀錄的各項規則。
rules_table: 規則|紀錄|理由|潛在影響

analysis: 多個數據集共通的分析考量
population: 分析族群與治療
population_text: ADSL 包含世代中的所有受試者。組別由指標事件決定，停藥或換藥不改變組別。
imputation: 日期填補
imputation_text: 不完整的日期僅在 ADaM 中填補，並加註旗標：開始日填補為第一天；結束日填補為最後一天，或其間的死亡日；死亡日填補為第一天，但不早於最後一筆顯示存活的紀錄（LSTALVDT）。
follow_up: 追蹤與設限
follow_up_text: 追蹤期自指標日期起，至第一個事件或設限止，首尾兩日均計入。CNSR 為 0 表示發生事件，1 表示研究期間結束，2 表示納保結束或最後一筆紀錄，3 表示死亡，4 表示風險期結束，5 表示治療結束，6 表示換藥，7 表示設限事件，8 表示下一線治療。最後一日發生的事件予以計入。治療後的容許間隔須全程受到觀察，方視為治療結束。人年不含結果風險期開始前的日數。
events_table: 結果|名稱|組別|受試者|事件數|人年
endings_table: 結果|CNSR|追蹤結束原因|受試者
analysis_datasets: 分析數據集說明
analysis_dataset_text: 共 {rows} 列。下表的標籤與衍生方法引自 Define-XML，故以英文呈現。
derived_table: 變數|標籤|衍生方法

acronyms: 縮寫
acronyms_table: 縮寫|意義
acronym_rows: "ATC: 解剖治療化學分類|CT: CDISC 控制術語|EHR: 電子健康紀錄|FHIR: HL7 快速健康照護互通資源|GEM: ICD-9 至 ICD-10 的通用對應表|NDC: 美國國家藥品代碼|RWD: 真實世界數據|SMD: 標準化平均差|UNII: 成分唯一識別碼"
as_coded: 依來源的編碼，版本為各紀錄當時所用者
as_coded_described: "依來源的編碼；說明文字取自 {versions}"
gem: "{system} 的 GEM"
older_gem: 早於 2018 年最終版的版本
release_files: "申請者的檔案：{files}"
protocol_title: 編號與名稱
trial_design: 研究設計數據集
trial_design_text: TA 載明各組別，TE 載明其階段，TI 載明條件，TS 為研究摘要。常規照護沒有預定的訪視，故無 TV。
summary_only_text: 本研究沒有組別、階段、訪視或條件，故僅有 TS。
crfs: 註解的個案報告表
crfs_text: 本研究未另行收集數據，故無個案報告表。數據字典列有各變數在來源中的欄位。
domains: 受試者數據集
conformance_inputs: 檢查內容
analysis_conformance_text: 軟體已對數據集執行其本身的檢查，其中包含依 Pinnacle 21 Community 2.2.0 的 ADaM 檢查項目所作的檢查。這些項目係針對 ADaMIG 1.0 編寫，軟體另依 ADaMIG 1.3 增列數項。這並非 CDISC 現行的一致性規則，亦非法規單位的驗證工具，兩者可能有更多發現。
adam_ids: "ADaM 檢查項目：{ids}。"
adam_rules_text: 數據集觸發的 ADaM 檢查項目如下。
adam_rules_table: ADaM 檢查項目|發現|位置|說明
fda_ids: "FDA 規則：{ids}。"
validator_text: 數據集觸發的 FDA 驗證規則如下。LC 的情形與 LB 相同。
validator_table: FDA 規則|發現|位置|說明
of_rows: "{dataset}：{rows} 列中的 {records} 列。"
of_dataset: "{dataset}"
mostly: "最多者為 {terms}。"
own_findings_text: 軟體的其他發現如下。
quality: 數據品質
quality_text: 每項檢查統計其可檢查的對象（紀錄、列、數值、受試者或月份）中未通過者；檢查不會改變任何數值。申請者的稽核路徑依數據集、變數與年度列有各項數字。
quality_table: 類別|未通過的情形|來源|未通過|已檢查
worst_quality_text: 除變數空白外，未通過比例最高者如下。
worst_quality_table: 未通過的情形|來源|位置|未通過|已檢查
thresholds_table: 未通過的情形|來源|位置|未通過|已檢查|申請者的門檻
no_thresholds: 申請者未對這些檢查設定門檻。
source_data: 分析數據集的來源數據
core_variables: 核心變數
core_variables_text: 每個分析數據集均有下列 ADSL 變數。在 ADSL 中，TRTP 與 TRTA 的名稱為 TRT01P 與 TRT01A。共變項僅列於 ADSL。
core_variables_table: 變數|標籤
visits: 訪視與時間窗
visits_text: 本研究沒有預定的訪視，紀錄亦不歸入任何訪視。天數自指標日期起算。
processing: 分析數據的建立與處理
split: 分割的數據集
no_split: 沒有分割任何數據集。
dependencies: 相依關係
dependencies_text: 各數據集由下列數據集（本研究有者）及研究設計的常數衍生。
dependencies_table: 數據集|衍生自
intermediate: 中間數據集
intermediate_text: 沒有未檢送的中間數據集。若研究設計有用藥期或共變項，ADEX 載有用藥期，ADCOV 載有共變項所依據的紀錄。
programs: 程式
programs_text: 這些程式由檢送的 SDTM XPT 檔重建分析數據集，需要 Python 3.11 或更新的版本。請保持資料夾結構與檢送時相同，並於 analysis/adam/programs 中執行下列指令。TARGET 為檢送資料以外的任一資料夾。
programs_result_text: 各數據集寫成 Parquet 檔（例如 TARGET/adsl.parquet），並與檢送的 XPT 檔比對，逐一顯示兩者是否相同。
not_rebuilt_text: 下列數據集無法由檢送資料重建，因為申請者的程式讀取了未檢送的內容。其餘數據集仍會重建。
not_rebuilt_table: 數據集|所讀取的內容
program_files_text: run.txt 為 Python 程式，依 steps.txt 所列步驟執行。其餘檔案為 DuckDB 的 SQL，依執行順序排列。design.txt 載有研究設計常數，sdtm.txt 將補充修飾變數併入所屬數據集。
comparability: 組別比較與映射決定

datasets:
  {ADLOT: 治療線, ADRS: 治療反應, AE: 不良事件, CE: 臨床事件, CM: 併用藥品, DI: 裝置識別, DM: 人口學資料, DS: 受試者去向, EX: 暴露, FA: 身體活動與其他測量, HO: 就醫紀錄, LB: 實驗室檢驗, LC: 實驗室檢驗，慣用單位,
   MB: 微生物學, MH: 病史, NV: 睡眠, PR: 處置, QS: 問卷, RE: 呼吸系統, SE: 受試者研究階段, SS: 受試者狀態, SU: 物質使用, TA: 研究組別, TE: 研究階段, TI: 納入與排除條件,
   CV: 心血管系統, DD: 死亡細節, EG: 心電圖, FT: 功能測驗, IS: 免疫檢驗, MS: 藥物感受性, OE: 眼科檢查, RP: 生殖系統, RS: 疾病反應與臨床分類, TR: 腫瘤測量, TU: 腫瘤識別, RELREC: 相關紀錄, ADEX: 用藥期, ADCOV: 共變項紀錄,
   TS: 研究摘要, VS: 生命徵象, ADSL: 受試者層級, ADTTE: 事件發生時間, ADAE: 不良事件, ADCM: 用藥, ADLB: 實驗室檢驗, ADVS: 生命徵象}
entities: {condition: 病況, procedure: 處置, medication: 用藥, observation: 觀察, encounter: 就醫}
fates: {merged: 已合併, excluded: 已排除, quarantined: 已隔離, unused: 未使用}
actions: {addition: 數據添加, deletion: 數據清除, alteration: 數據更改}
severities: {error: 錯誤, warning: 警告, note: 註記}
categories: {INCLUSION: 納入, EXCLUSION: 排除, conformance: 一致性, completeness: 完整性, plausibility: 合理性}
kinds: {ehr: 電子健康紀錄, claims: 醫療給付資料, registry: 登錄資料, device: 病人產生的數據（裝置）, trial: 臨床試驗}
gaps:
  FIELD_NOT_READ: 欄位未讀取
  FIELD_LITTLE_USED: 僅少數值進入數據集
  FILE_NOT_READ: 檔案未讀取
  FILE_EMPTY: 檔案沒有紀錄
  FILE_MISSING: 檔案缺少或不完整
  TABLE_WITHOUT_DATES: 所有列皆無日期
  TABLE_WITHOUT_RESULTS: 所有列皆無結果
  TABLE_WITHOUT_SEX: 所有列皆無性別
families:
  rejection_criteria: 技術性退件條件
  xpt_limits: XPT 第 5 版的限制
  variables: 必要與預期變數
  terminology: 控制術語
  dates: 日期與研究日
  keys_and_references: 鍵值與參照
  adam_against_sdtm: ADaM 與 SDTM 的比對
  data_quality: 完整性
  define_against_data: Define-XML 與數據的比對
impacts:
  sex: 出生性別、登記性別與性別認同不一致
  race: 來源的種族併入較廣的類別
  approximate_icd: ICD-9 僅能近似映射至 ICD-10
  least_granular: 因映射至最不精細的編碼而失去細節
  prescribed: 有處方，但不知是否配藥
  substituted: 原廠藥與學名藥互相替換
  sponsor: 術語來自申請者的映射
decisions:
  sex_from birth_sex: SEX 為出生性別，若無則為登記性別。此最接近 CDISC 依身體特徵所作的定義。
  sex_from administrative: SEX 為登記性別，若無則為出生性別。多數來源均有此項，但可能依性別認同記載。
  sex_from gender_identity: 有性別認同的記載時，SEX 即為性別認同。此與 CDISC 依身體特徵所作的定義不同。
  drug_mapping detailed: 藥品保留名稱、劑量、劑型與途徑。細節最完整，但不同來源較難匯聚。
  drug_mapping least_granular: 藥品僅以成分表示。不同來源容易匯聚，但失去商品名與用法用量。
  diagnosis_mapping detailed: 診斷使用完整的 ICD-10-CM 編碼。細節最完整，但部分來自 ICD-9 的映射僅為近似。
  diagnosis_mapping least_granular: 診斷僅使用三位碼類別。ICD-9 與 ICD-10 較為一致，但失去類型、部位與嚴重度。
  meddra_by_parent_code true: 較長的 ICD-10-CM 編碼以最接近的 WHO 編碼對應 MedDRA，可編碼的術語較多，但較為廣泛。
  meddra_by_parent_code false: 僅對 MedDRA 對照表所載的編碼進行編碼，術語不會比診斷更廣泛。
  reconcile_medications true: "處方及其配藥、給藥與自述用藥視為同一次暴露，以免重複計算。指明處方的紀錄併入該處方，其餘併入 {days} 天內的處方。"
  reconcile_medications false: 每筆處方、配藥、給藥與自述用藥各為一列，不假設任何時間範圍。
  exposure_from any: 處方或自述用藥亦視為暴露於研究藥品，使沒有配藥資訊的來源也能納入。
  exposure_from dispensed: 僅配藥或給藥視為暴露於研究藥品，因處方未必實際配藥。
  left_dying_is_death true: 病危出院視為於當日死亡，已知死亡日期者除外。在臺灣，許多病人選擇返家臨終。
  left_dying_is_death false: 病危出院不視為死亡，僅計入有紀錄的死亡。在家中的死亡須有死亡登記才能得知。
  infer_serious_events true: 來源將不良事件列為住院或死亡的原因時，該事件視為嚴重。其餘事件的嚴重性不明，AESER 為空白。
  infer_serious_events false: 常規照護不評估嚴重性，故 AESER 為空白，亦不由住院或死亡推定。
  sum_doses_at_one_instant true: 同一時刻給予的同一藥品，其劑量予以加總，因為系統常逐錠記錄。重複輸入的劑量會被加倍。
  sum_doses_at_one_instant false: 同一時刻給予的劑量不加總，適用於部分劑量重複輸入的來源。數錠會被視為一錠。
  reversal_window_days: 沖銷紀錄抵銷其前 {value} 日內同藥品、同數量的配藥。期間較長可找到較晚的沖銷，但也可能抵銷實際有效的配藥。
  require_pharmacy_cover true: 須同時具有醫療與藥品給付才視為在保，因為沒有藥品給付就看不到先前的配藥。
  require_pharmacy_cover false: 具醫療給付即可，適用於以醫療服務申報的藥品。既有使用者可能被誤認為新使用者。
  count_uncertain_diagnoses true: 暫定、鑑別或疑似的診斷視為該疾病。遺漏的事件較少，誤判的較多。
  count_uncertain_diagnoses false: 暫定、鑑別或疑似的診斷仍予檢送，但不決定指標日、不符合任何條件，也不算結果事件。誤判的事件較少。
  history_is_prior true: 以「某疾病病史」記載的紀錄，依名稱符合該疾病的先前紀錄條件；但絕不作為指標事件或結果事件。
  history_is_prior false: 以「某疾病病史」記載的紀錄不符合該疾病的名稱。僅在概念集列有其代碼或用語時才計入。
questions:
  sex_from: SEX 採用何種性別
  drug_mapping: 藥品的精細程度
  diagnosis_mapping: 診斷的精細程度
  meddra_by_parent_code: 以較廣的編碼對應 MedDRA
  reconcile_medications: 多筆紀錄合為一次暴露
  medication_window_days: 視為同一次暴露的天數
  exposure_from: 何者視為暴露
  sum_doses_at_one_instant: 加總同時給予的劑量
  reversal_window_days: 沖銷配藥的天數
  require_pharmacy_cover: 須有藥品給付
  count_uncertain_diagnoses: 計入不確定的診斷
  history_is_prior: 病史視為先前紀錄
  left_dying_is_death: 病危出院視為死亡
  infer_serious_events: 推定嚴重性
  sensitivity: 敏感度分析
  as chosen: 本研究的選擇
  allowed_gap_days: 容許的納保中斷天數
  gap_days: 容許的用藥間隔天數
  extend_days: 最後給藥後延長的天數
  stockpile: 提前領藥予以累積
  washout_days: 洗除期天數
  regimen_days: 決定處方的天數
  line_gap_days: 治療線之間的間隔天數
  death_grace_days: 死亡的寬限天數
  first_eligible: 逐次判定指標事件
  lookback_days: 回溯天數
choices:
  "true": 是
  "false": 否
  birth_sex: 出生性別
  administrative: 登記性別
  gender_identity: 性別認同
  detailed: 精細
  least_granular: 最不精細
  any: 任何紀錄
  dispensed: 配藥或給藥
formats:
  fhir: HL7 FHIR R4
  tables: 表格
  sdtm: CDISC SDTM
  ccda: C-CDA 文件
  naaccr: NAACCR XML
  apple-health: Apple 健康匯出檔
systems:
  ICD9CM: ICD-9-CM
  ICD9PROC: ICD-9-CM, volume 3
  ICD10CM: ICD-10-CM
  ICD10PCS: ICD-10-PCS
  ICD10: ICD-10
  SNOMED: SNOMED CT
  RXNORM: RxNorm
  ICDO3: ICD-O-3
releases:
  icd_gems: GEM
  fda_ndc: NDC 目錄
  rxnorm: RxNorm 版本
  athena: OHDSI 詞彙
  nhi_drugs: 健保用藥品項
  loinc_lb: CDISC 的 LOINC 至 LB 對應表
  meddra: MedDRA 檔案
  whodrug: WHODrug 檔案
