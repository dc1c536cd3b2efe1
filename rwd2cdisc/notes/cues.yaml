# Wordings that change what a mention means, as regular expressions. Case does not count, a space stands for any white
# space, and Latin letters match as whole words.
#
# before   acts on the mentions after it in its sentence, up to a wording under `ends`
# near     the same, within three words
# after    acts on a mention that it follows at once, or on a list that it closes
# section  a heading that acts on the lines below it
# unless   looks like a cue and is none

negated:
  before:
    - no(?![.:#]\s*\d)|without|w/o|never|neither|nor|den(y|ies|ied|ying)|absence of|absent of|lack of|free (of|from)
    - (neg|negative|-ve|unremarkable|clear) (for|of)|low (suspicion|likelihood|probability) (for|of)|not (be )?typical (for|of)|(ruled|rules|ruling) out|resolution of|rather than|instead of
    - (not|(do|does|did|was|were|is|has|had|have)n['’]?t) (\w+ly |been |yet |to |appear(s|ed)? to |seem to )*(have|had|having|show\w*|reveal\w*|demonstrat\w*|report\w*|complain\w*|endorse\w*|experienc\w*|notic\w*|not(e|ed)|exhibit\w*|develop\w*|see|identify|appreciate|find|feel|suggest\w*|indicat\w*|associated|accompanied|consistent|diagnosed|take|taking|use|using|suffer\w*|recall|describe|any)
    - fail(s|ed)? to (show|reveal|demonstrate|identify)|cannot (see|appreciate)|refus(es|ed)|declin(es|ed)
    - 否認|沒有|無|未見|未有|未曾|未發現|未出現|未罹患|未服用|未使用|未診斷|從未|不曾|並非|不是|沒(在)?[吃用服得]|已排除|排除|拒絕
  near: ["not|non|(is|was|are|were)n['’]t|0", '\(-\)', 未|非|沒]
  after:
    - (is |are |was |were |has |have |had |been |now |all |since |subsequently |completely )*(ruled out|excluded|resolved|absent|denied|negative(?! for)|unlikely|free(?! \w))
    - (is |are |was |were |has |have |could |can )*not (be |been |clearly |well )*(seen|present|identified|noted|found|detected|appreciated|observed|demonstrated|evident|visuali[sz]ed|reported|taken|given|started)
    - (test|screen|screening|work-?up) (is |was )?negative
    - '[:：?]\s*(no|none|neg|negative|denies|denied|never|absent|n)(?=\s*([.,;\n]|$))'
    - '[(（]\s*[-－–]\s*[)）]'
    - (病史)?[:：]?\s*(陰性|已排除|(無|否認|否)(?=[，。；、\s]|$))
  section: [denies|negative for|pertinent negatives|否認]
  unless:
    - no (significant |interval |appreciable )*(change|increase|improvement|relief|worsening|decrease|progression) (in|of|from|to)|no doubt
    - not (only|just|necessarily|certain|sure|clear)|whether or not|without (difficulty|incident|delay|contrast|problems?)|gram[- ]negative
    - (not|cannot|can['’]t) (\w+ly |be |been |yet )*(ruled? out|excluded?)|(to|should|must) be (ruled out|excluded)
    - not (well |adequately )?(controlled|improv\w+|resolv\w+|relieved|respond\w+|treated)|non-?\s?(insulin|small|st|hodgkin\S*|ischemic|alcoholic|valvular|obstructive|productive|radiating|specific|proliferative|healing|displaced|rheumatic)
    - non-\w+(?= \w)|with (or|and) without
    - 無法|無力|無論|無痛性|無症狀(?=[^，。；、])|無效|無改善|未控制|未改善|未明示|未來|非常|非小細胞|非酒精|非胰島素|非何杰金|非典型|除非|有無|有沒有|[不未](能)?排除|無法排除|[需須待以]排除

hypothetical:
  before:
    - if|unless|once(?! (a|per|daily|weekly|every))|should (he|she|they|there|the patient|you)|in case( of)?|in the event( of)?|whether
    - (return|call|come back|watch|monitor\w*|screen\w*|evaluat\w*|assess\w*|check\w*|test\w*|look\w*|observe|work-?up|seek \w+( \w+)?) for
    - rule[- ]out|r/o|to exclude|cannot (rule out|exclude)|(concern\w*|suspicio\w+|worrisome) (for|of|about)|differential( diagnosis)?
    - risks? (of|for|includ\w+)|risk factors? for|(to )?prevent\w*|prophylaxis (of|for|against)|avoid\w*|(vaccin|immuni[sz])\w+ (for|against)
    - consider|considering|(plan\w*|discuss\w*) (to start|starting)|(may|might|could) (need|start|develop|be|represent|cause)|(counsel\w+|educat\w+|warned) (on|about|regarding)
    - 如果|假如|倘若|若|如有|如出現|萬一|是否|有無|有沒有|疑似|懷疑|疑|可能|考慮|預防|避免|以免|[不未](能)?排除|無法排除|[需須待以]排除|建議(使用|服用|篩檢)|擔心
  near: ['possibl[ey]|probable|suspect(ed)?|questionable|question of|query|potential']
  after:
    - (is |was )?(screening|screen|prophylaxis|prevention|precautions|risk|vaccine|vaccination|suspected|possible|considered)
    - (cannot|can['’]t|could not|is not|was not|not|to|should|must) (\w+ly |be |been )*(ruled out|excluded)
    - '[?？]'
    - 的?(風險|篩檢|疫苗|可能|待排除|待查|之可能)
  section: ['differential( diagnosis| diagnoses)?|return precautions|risks|鑑別診斷']
  unless: ['as if|even if|risk factors? for \w+( \w+){0,3} (include|are)']

family:
  before:
    - (grand|step)?(mother|father|parent|son|daughter)s?|grand[mp]a|children|mom|dad|(sister|brother|sibling|aunt|uncle|cousin|niece|nephew|relative(?!\s(to|risk)))s?|wife|husband|spouse|partner|roommate|friend
    - family (medical )?(history|hx|members?)|fhx?|fam hx|f/h
    - 家族病?史|家族中?有|家人|親戚|祖父母?|外?祖母|外祖父|父母親?|母親|父親|媽媽|爸爸|爺爺|奶奶|外公|外婆|阿公|阿嬤|哥哥|姊姊|姐姐|弟弟|妹妹|兄弟|姊妹|姐妹|兒子|女兒|阿姨|姑姑|舅舅|叔叔|伯父|先生(?=[有患罹])|太太|妻子|丈夫|配偶|[其案][母父兄姊弟妹妻夫子女]
  after:
    - (in|[(-]|runs in) ?(his |her |their |the |a |both |two |one |patient['’]s |maternal |paternal |older |younger )*(family|(grand)?(mother|father|parent)s?|mom|dad|(sister|brother|sibling|aunt|uncle|cousin|son|daughter|relative)s?)
    - 的?家族病?史|[(（](母親?|父親?|姊姊|哥哥|妹妹|弟弟)
  section: ['family (medical )?(history|hx)|fhx?|家族病?史']
  unless:
    - (per|by|with|to|from|told|called) (his |her |their |the |patient['’]s )*\w+(?<!family)
    - \w+ (also |now )?(reports?|reported|states?|stated|says|said|notes|noted|noticed|brought|brings|called|found|denies|describes|thinks)
    - (mother|father) of (\d+|two|three|four|five|twins)
    - '[^\s，。；、]{2}(陪同|陪伴|表示|代訴|主訴|發現|帶來|帶至|照顧|同住)'

past:
  before:
    - (history|hx) of|h/o|status post|s/p|previously|formerly|in the past|used to|past (medical |surgical )?(history|hx)|pmhx?
    - 曾經?|過去|以前|先前|既往|之前
  near: ['prior(?! to)|previous|former|remote|stopped|discontinued?|d/c|quit|off|held|hold|stop', 停用|停止|已停]
  after:
    - (is |was |has been |were )?(stopped|discontinued|held|on hold|in the past|in remission|history)|in (19|20)\d\d|\w+ years ago
    - 的?病史|已?停用|已停
  section: ['past (medical |surgical )?(history|hx)|(medical|surgical) history|pmhx?|psh|過去病?史|既往病?史']
  unless: ['(hours?|days?|weeks?)[''’]? (history|hx) of|history of (the )?present illness']

allergy:
  before: ['(allerg(y|ies|ic)|intoleran(t|ce)|reaction) to', allergies, 過敏史|過敏藥物|藥物過敏]
  after: [allergy|intolerance, '[^\s，。；、]{0,2}過敏']
  section: ['(drug )?allerg(y|ies)( and \w+( \w+)?)?|過敏史|藥物過敏']
  unless: ['(no( known)?( drug)?|seasonal) allergies']

# A new statement begins: no cue reaches past these.
ends:
  - but|however|although|though|yet|except|apart from|aside from|other than|nevertheless|whereas
  - 但是?|然而|不過|惟|除了
# These end a cue too, except that of a relative, who may be their subject.
turns:
  - which|who|, (the patient|he|she)|because|secondary to|due to|since|despite|(causes?|sources?|etiology|origin|reasons?|explanation) (of|for)|still
  - positive for|(significant|notable|remarkable) for|presents?(ed|ing)? with|admitted (for|with)|admits|endorses|now (has|with)|currently (has|on|takes)
  - (,|and) (\w+ly |also |now )?(has|had|have|does|did|is|was|are|were|there|with|known|reports?|complains|takes|taking|on|continues?|started|shows?|showed|a history|history of|h/o|\+)(?! (no|not|any|seen|noted|identified|present|appreciated|found|demonstrated|evident|visuali[sz]ed|observed|detected))
  - for (his|her|their)|[，,]\s*(目前|現在?|有|患有|罹患|診斷|因)|因為|由於
# And these end a relative's.
patient:
  - (the )?patient(?!['’]s)|pt|(him|her)self|personal|(,|and) (he|she)
  - 病人(?!的)|病患(?!的)|患者(?!的)|個案|本人|自己|本身
