## Stages

stage-population = عدد السكان
stage-peak-flow = الغزارة الأعظمية
stage-distribution = التوزيع الافتراضي
stage-diameters = الأقطار
stage-hardy-cross = هاردي كروس
stage-tank-height = ارتفاع الخزان
stage-pressures = الضغوط
stage-tank-volume = حجم الخزان
stage-tank-design = تصميم الخزان
stage-cost = الكلفة
why-population = تبقى الأنابيب في الأرض عقودًا، لذلك نصمّمها لمن سيسكنون هنا في نهاية عمرها التصميمي. نحصي سكان اليوم، ثم نزيدهم فترةً بعد فترة كما تُحسب الفائدة المركبة.
why-peak-flow = لا يستهلك الناس الماء بانتظام، وعلى الشبكة أن تكفي أشد الساعات استهلاكًا. لذلك نحوّل الاستهلاك اليومي لكل حيّ إلى غزارة أعظمية، ويقدّم الخزان مجموع هذه الغزارات.
why-distribution = في الشبكة الحلقية لا تكفي معادلة الاستمرار لمعرفة كيف يتوزع الماء. لذلك نفترض غزارة واحدة لكل حلقة، ثم نسير من المصدر عقدةً بعد عقدة: ما يدخل العقدة يخرج منها. ويجب أن تتوازن العقدة الأخيرة من تلقاء نفسها.
why-diameters = الأنبوب الضيق رخيص لكنه يبدّد الضاغط، والواسع غالٍ ويركد ماؤه. نختار لكل أنبوب قطرًا تجاريًّا يُبقي السرعة في المجال الاقتصادي.
why-hardy-cross = تحقق الغزارات المفترضة معادلة الاستمرار، لكن مجموع الفواقد في كل حلقة لم ينعدم بعد. نصحّح غزارات الحلقة كلها بالتصحيح Δ نفسه، ونكرر حلقةً بعد حلقة حتى يصبح Δ مهملًا.
why-tank-height = يجب أن يعلو الخزان بما يكفي ليبقى لكل عقدة ضاغطها المطلوب بعد فواقد المسار، وألا يعلو حتى يتجاوز الضاغط حدّه في أخفض عقدة.
why-pressures = يجب أن ينجح التصميم في أسوأ أيامه. نحلّ الشبكة والخزان فارغ، ثم وهو ممتلئ، وأثناء حريق، وعند إغلاق أنبوب للإصلاح، ونقارن كل ضغط وكل سرعة بالحدود المسموح بها.
why-tank-volume = تعمل المضخة بغزارة ثابتة والاستهلاك يعلو ويهبط، فيعوّض الخزان الفرق بينهما. هذا هو حجم الموازنة ⁦V₁⁩، ونضيف إليه حجم الحريق ⁦V₂⁩ وحجم الطوارئ ⁦V₃⁩.
why-tank-design = نحوّل الحجم إلى منشأة: أسطوانة متناسبة الأبعاد، والقنوات الخمس التي تخدمها، والمضخة التي تملؤها من خزان أرضي.
why-cost = يعدّد الكشف الكمي ما يجب شراؤه وتنفيذه. وتُحسب النفقات الطارئة والأتعاب الاستشارية كلتاهما من كلفة الأعمال.

## Shared words

options = خيارات
option-study-rounding = تدوير الأعداد كما في الدراسة
go-mend-distribution = إلى التوزيع الافتراضي
column-node = العقدة
column-zone = المنطقة
column-pipe = الأنبوب
column-from-to = من – إلى
column-check = التحقق
column-remark = ملاحظة
column-pass = التقريب
column-hours = الساعات
column-facility = المرفق
column-item = البند
column-unit = الوحدة
verdict-low = ↓ دون الحد
verdict-within = ✓ ضمن المجال
verdict-high = ↑ فوق الحد
rows-shown = الصفوف المعروضة
rows-from-to = من { $from } إلى { $to }
step-end = إلى النهاية
amount = { $value } { $unit }
from-to = ⁦{ $from } → { $to }⁩
pipe-from-to = ⁦{ $pipe } ({ $from } → { $to })⁩
hours-from-to = ⁦{ $from }–{ $to }⁩
name-numbered = ‏{ $name } { $number }
zone-numbered = المنطقة { $number }
loop-named = الحلقة { $name }
axis-year = السنة
axis-population = عدد السكان
axis-correction = ⁦|Δ| ({ $unit })⁩
    .plain = ⁦|Δ|⁩
axis-loss-sum = ⁦|Σh| ({ $unit })⁩
    .plain = ⁦|Σh|⁩
axis-closure = خطأ الإغلاق ⁦(%)⁩
axis-level = المنسوب ⁦({ $unit })⁩
axis-distance = البعد عن الخزان ⁦({ $unit })⁩
axis-distance-along = المسافة على المسار ⁦({ $unit })⁩
axis-hour = ساعات اليوم
axis-rate = الغزارة ⁦({ $unit })⁩
axis-percent-per-hour = حصة الساعة من اليوم ⁦(%)⁩
axis-cumulative = الحجم التجميعي ⁦({ $unit })⁩
axis-cumulative-percent = النسبة التجميعية من اليوم ⁦(%)⁩

## Population

population-table = عدد السكان الآن وفي سنة التصميم
population-chart = يتزايد عدد السكان من { $from } سنة { $census } إلى { $to } سنة { $design }.
population-map = عدد السكان التصميمي عند كل عقدة.
population-options = طريقة إحصاء السكان
population-counted = طريقة الإحصاء: { $zone }
population-by-area = المساحة × الكثافة
population-by-plots = القطع × أفراد الأسرة
population-by-count = عدد من الإحصاء
population-add-zone = إضافة منطقة
population-remove-zone = حذف آخر منطقة

## Peak flow

peak-table = الغزارة التي يسحبها كل حيّ
peak-map = الغزارة المسحوبة عند كل عقدة، بوحدة ⁦{ $unit }⁩.
peak-facilities = المرافق
peak-use-sum = اعتماد مجموع الجدول
peak-factors = من اليوم الوسطي إلى ساعة الذروة
peak-factors-why = يزيد استهلاك أشد أيام السنة على الوسطي، وتزيد عليه أشد ساعاته. يعبّر α عن الرفاهية والعادات، أما β فيتناقص كلما كبرت المدينة، ويؤخذ بالاستيفاء من جدول بحسب عدد السكان.
peak-design-why = تُصمَّم الشبكة لساعة الذروة، مع معامل للتسرب: 1.2 لشبكة جيدة الصيانة، ومن 1.2 إلى 1.3 لشبكة متوسطة، و1.5 لشبكة رديئة.
peak-computed-factor = المعامل الساعي المحسوب
peak-fire = غزارة الحريق
peak-fire-why = تقدّر علاقة كويشلنغ الغزارة اللازمة للإطفاء من عدد السكان، وناتجها باللتر في الدقيقة.
    .feet = تقدّر علاقة كويشلنغ الغزارة اللازمة للإطفاء من عدد السكان.
peak-method = حساب الغزارة الأعظمية من
peak-by-share = حصة ساعة الذروة Z
peak-by-factor = معامل واحد للغزارة الوسطية
peak-by-coefficients = معاملَي الذروة اليومي والساعي
peak-add-facility = إضافة مرفق
peak-remove-facility = حذف آخر مرفق

## Distribution

nodal-heading = التدفق النوعي وتدفق الطريق والتدفق العقدي
nodal-why = تسحب المنازل الماء على امتداد الأنابيب. نوزّع الغزارة التصميمية بالتساوي على كل متر، ونحسب تدفق الطريق لكل أنبوب، ثم نعطي نصفه لكل من عقدتَي طرفيه.
    .feet = تسحب المنازل الماء على امتداد الأنابيب. نوزّع الغزارة التصميمية بالتساوي على كل قدم، ونحسب تدفق الطريق لكل أنبوب، ثم نعطي نصفه لكل من عقدتَي طرفيه.
route-table = تدفقات الطريق
nodal-table = التدفقات العقدية
distribution-free-table = الغزارات الاختيارية: واحدة لكل حلقة
distribution-choice = الاختيار
distribution-release = تركها للاستمرار
distribution-proposed = مقترحة
distribution-propose = اقتراح توزيع
distribution-choose-another = اختيار غزارة أنبوب آخر
distribution-no-choice = ليس في هذه الشبكة حلقات، فمعادلة الاستمرار وحدها تعطي الغزارات كلها.
distribution-table = الاستمرار، عقدةً بعد عقدة
distribution-settles = تعطي غزارة الأنبوب
distribution-check-only = للتحقق فقط
distribution-balances = ✓ متوازنة
distribution-position = العقدة { $step } من { $steps }
distribution-start = البدء من الخزان
distribution-back = العقدة السابقة
distribution-on = العقدة التالية
distribution-free = اختيارية
distribution-by-continuity = من الاستمرار
distribution-map = الغزارات المفترضة والمسحوبة، بوحدة ⁦{ $unit }⁩.
    .plain = الغزارات المفترضة والمسحوبة.

## Diameters

catalogue = قائمة الأقطار
catalogue-nominal = أقطار اسمية
catalogue-hdpe = أنابيب HDPE
catalogue-own = قائمة هذا المشروع
diameters-table = السرعة في كل أنبوب
diameters-suggested-how = أصغر قطر داخلي في القائمة لا تتجاوز السرعة فيه حدّها الأعلى.
diameters-all-within = السرعات كلها ضمن المجال الاقتصادي.
diameters-outside = السرعة خارج المجال في هذه الأنابيب: { $pipes }.
diameters-adopt = اعتماد الأقطار المقترحة
diameters-label = ⁦Ø{ $diameter }{ $mark }⁩
diameters-slow = ↓ سرعة منخفضة
diameters-fast = ↑ سرعة مرتفعة
diameters-map = قطر كل أنبوب، بوحدة { $unit }.
diameters-main = قطر الخط الرئيسي من سرعة تصميمية
diameters-main-why = نختار سرعة، فتعطي معادلة الاستمرار القطر الداخلي الذي يمرّر التغذية كلها بهذه السرعة.
diameters-trial = المحاولة { $number }
diameters-add-velocity = إضافة سرعة تصميمية
diameters-remove-velocity = حذف الأخيرة
sizing-heading = الاختيار الآلي للأقطار
sizing-why = يستطيع سبيل أن يبحث في القائمة عن أقطار قليلة الكلفة تحقق حدود السرعة والضغط. يجرّب آلافًا كثيرة من التغييرات الصغيرة، ويحلّ الشبكة بعد كل منها. والناتج تصميم جيد، لكن لا برهان على أنه الأرخص. ولا يشمل البحث حالة الأنبوب المغلق.
sizing-with-fire = مراعاة حالة الحريق أيضًا
q-fire-pressure = الضغط المطلوب عند الحريق
sizing-best-so-far = كلفة أفضل تصميم حتى الآن { $cost }.
sizing-stop = التوقف والاحتفاظ به
sizing-stopped = أوقفتَ البحث، فهذه أفضل أقطار وجدها حتى تلك اللحظة.
sizing-again = إعادة البحث
sizing-fire-met = أثناء حريق عند العقدة { $fire } يكون أدنى ضغط { $pressure }، عند العقدة { $node }. وهذا يكفي.
sizing-fire-missed = أثناء حريق عند العقدة { $fire } يهبط الضغط إلى { $pressure } عند العقدة { $node }. ولم يجد البحث أقطارًا تعطي ضغطًا كافيًا.
sizing-run = إيجاد الأقطار
sizing-close = إخفاء النتيجة
sizing-cost-how = مجموع أطوال الأنابيب، كلٌّ مضروبًا في سعر متره في القائمة. وما لم تُدخل أسعارًا في مرحلة الكلفة فالأسعار مفترضة، ولا تصلح إلا للمقارنة.
    .feet = مجموع أطوال الأنابيب، كلٌّ مضروبًا في سعر قدمه في القائمة. وما لم تُدخل أسعارًا في مرحلة الكلفة فالأسعار مفترضة، ولا تصلح إلا للمقارنة.
sizing-no-change = لم يجد البحث أفضل من الأقطار الحالية.
sizing-table = الأنابيب التي تتغير
sizing-adopt = اعتماد هذه الأقطار
sizing-new-tower = بهذه الأقطار يصبح ارتفاع الخزان { $new } بدل { $old }.
sizing-new-flows = لا تناسب غزاراتُك المفترضة هذه الأقطار، وستتطلب خزانًا أعلى. فإذا اعتمدت الأقطار حلّت الغزارات المتوازنة محلها.
sizing-adopted = الأقطار التي وجدها البحث موجودة الآن في الجدول أعلاه.

## Hardy Cross

law-hazen-williams = هازن-ويليامز
law-given-factor = دارسي-فايسباخ، f معطى
law-colebrook = دارسي-فايسباخ، كولبروك
law-swamee-jain = دارسي-فايسباخ، سوامي-جين
law-manning = مانينغ
law-given-k = المقاومة K أو r معطاة
order-sequential = بالتتابع
order-simultaneous = كلها معًا
order-worst-first = أسوأ حلقة أولًا
stop-correction = التصحيح ⁦|Δ| ({ $unit })⁩
    .plain = التصحيح ⁦|Δ|⁩
stop-loss-sum = مجموع الفواقد ⁦|Σh| ({ $unit })⁩
    .plain = مجموع الفواقد ⁦|Σh|⁩
stop-closure = خطأ الإغلاق ⁦(%)⁩
option-law = علاقة الفواقد
option-order = ترتيب الحلقات
option-stop = معيار التوقف
option-loop-name = اسم الحلقة { $number }
option-other-chart = مخططي مرسوم لمعامل C آخر
option-own-coefficients = معامل خاص لكل أنبوب
option-one-coefficient = معامل واحد لكل الأنابيب
hardy-options = علاقة الفواقد وثوابتها
hardy-formula-throughout = استعمال العلاقة دائمًا بدل قراءات المخطط
hardy-readings-lapsed = لم تعد قراءات المخطط صالحة لهذه الأنابيب، لأن الغزارة أو القطر تغيّر عمّا قُرئ عنده: { $pipes }. لذلك تُستعمل لها العلاقة.
hardy-no-loops = ليس في هذه الشبكة حلقات، فالغزارات المفترضة هي الغزارات الحقيقية.
hardy-loop-title = الحلقة { $name } · التقريب { $pass }
hardy-pseudo-loop-title = الحلقة الوهمية { $name } بين مصدرين · التقريب { $pass }
hardy-less-head-drop = يُطرح ΔH
hardy-head-drop-how = منسوب الماء في المصدر الذي يبدأ منه المسار، مطروحًا منه منسوبه في المصدر الذي ينتهي إليه. ويجب أن تساويه فواقد المسار.
hardy-left-alone = في هذا الترتيب لا يصحّح التقريب إلا الحلقة ذات أكبر ⁦|Σh|⁩، فتنتظر هذه الحلقة دورها.
hardy-still-water = حين لا يجري ماء في الحلقة ينعدم ⁦Σ(h/Q)⁩ فلا تصلح العلاقة. لذلك نأخذ أول Δ مساويًا للغزارة التي تبدّد وحدها فرق الضاغط.
hardy-from-pass = غزارة الأنبوب في نهاية التقريب { $pass }.
hardy-from-table = التصحيح Δ من جدول هذه الحلقة في التقريب { $pass }.
hardy-position = التقريب { $pass } من { $passes }
hardy-position-loop = التقريب { $pass } من { $passes } · الحلقة { $name }
hardy-first = التقريب الأول
hardy-pass-back = التقريب السابق
hardy-loop-back = الحلقة السابقة
hardy-loop-on = الحلقة التالية
hardy-pass-on = التقريب التالي
hardy-map = الغزارات بوحدة ⁦{ $unit }⁩ بعد التقريب { $pass }، مع تصحيح كل حلقة.
    .plain = الغزارات بعد التقريب { $pass }، مع تصحيح كل حلقة.
hardy-map-loop = الغزارات بوحدة ⁦{ $unit }⁩ بعد تصحيح الحلقة { $name } في التقريب { $pass }.
    .plain = الغزارات بعد تصحيح الحلقة { $name } في التقريب { $pass }.
hardy-convergence = التقارب
hardy-convergence-why = تصحيح حلقةٍ يُخلّ بجاراتها عبر الأنابيب المشتركة، لكن الخلل يصغر في كل مرة. ويتوقف الحساب حين تصبح الحلقات كلها دون الحد.
hardy-chart = خطأ كل حلقة في التقريبات المتتالية، على مقياس لوغاريتمي.
hardy-summary = التصحيحات في كل تقريب، بوحدة ⁦{ $unit }⁩
    .plain = التصحيحات في كل تقريب
hardy-correction-of = تصحيح الحلقة { $name }
hardy-tables = الجداول
hardy-open-pass = عرض
hardy-not-converged = لم يتقارب الحساب (عدد التقريبات: { $passes }). الحلقة { $name } أبعد الحلقات عن الإغلاق، ولا يُعوَّل على الغزارات الأخيرة.
hardy-try-sequential = تصحيح الحلقات بالتتابع
hardy-runs-backwards = تُجري الجداول الماء بالعكس في هذه الوصلات الوحيدة الاتجاه: { $links }. وهي في الواقع تنغلق، ولا تراعي ذلك إلا طريقة التدرّج.
hardy-final = الغزارات المتوازنة
hardy-final-why = للتحقق بطريقة مستقلة، يحلّ سبيل الشبكة كلها دفعة واحدة بطريقة التدرّج أيضًا. والإشارة السالبة تعني أن الماء يجري عكس الاتجاه المبيّن.
hardy-converged = تقارب الحساب في التقريب { $passes }. ولا تختلف أي غزارة عن نتيجة طريقة التدرّج بأكثر من { $gap }.
hardy-neighbour-why = تبدأ الحلقات كلها من الغزارات نفسها. ثم يأخذ الأنبوب المشترك تصحيحين: ⁦Δ⁩ من هذه الحلقة، و⁦Δ′⁩ من جارتها. و⁦Δ′⁩ هو ⁦Δ⁩ الحلقة المجاورة، بعد عكس إشارته إذا مرّت الحلقتان في الأنبوب باتجاهين متعاكسين.
hardy-differs = تتوقف الجداول في التقريب { $passes }، لكن إحدى الغزارات ما زالت تختلف عن نتيجة طريقة التدرّج بمقدار { $gap }. ابحث عن قراءة من المخطط، أو حدّ توقف متساهل، أو وصلة لا تمرّر الماء في الاتجاهين.
hardy-final-map = الغزارات المتوازنة، بوحدة ⁦{ $unit }⁩.
    .plain = الغزارات المتوازنة.
hardy-final-table = من الغزارة المفترضة إلى المتوازنة
hardy-reversed = ⇄ انعكس الاتجاه
friction-by-iteration = يظهر f في طرفَي معادلة كولبروك، فنبدأ بقيمة مفترضة ونكرر الحساب حتى تثبت قيمته.
friction-not-turbulent = الجريان غير مضطرب. دون ⁦Re = 2000⁩ يكون ⁦f = 64/Re⁩، ومن هناك حتى 4000 يتغير f خطيًّا إلى قيمة كولبروك.
pump-curve-how = من منحنى المضخة، ممثَّلًا بدالة قوة في الغزارة.

## Tank height

height-lecture = أبعد عقدة وأعلى عقدة
height-lecture-why = يُرجَّح أن تحتاج إلى أكبر ارتفاع إحدى عقدتين: الأبعد لكثرة فواقدها، والأعلى لارتفاع منسوبها. نجرّبهما بفواقد الجدول الأول، ثم ندوّر أكبر الارتفاعين إلى الأعلى.
height-trials = محاولتان بفواقد الجدول الأول
height-way = عبر الأنابيب
height-farthest = الأبعد
height-highest = الأعلى
height-every-node = التحقق من كل العقد
height-every-node-why = حين تتوازن الغزارات تتساوى الفواقد في كل المسارات المؤدية إلى العقدة. فلنتحقق من العقد كلها، إذ قد لا تكون العقدة الحرجة هي الأبعد ولا الأعلى.
height-nodes = ما تحتاج إليه كل عقدة، بالغزارات المتوازنة
height-critical = العقدة الحرجة
height-safe = العقدة الحرجة هي { $node }، وتحتاج إلى { $need }. فالارتفاع { $height } آمن، ويكفي { $enough }.
height-unsafe = العقدة الحرجة هي { $node }، وتحتاج إلى { $need }. فالارتفاع { $height } لا يكفي، ونرفع الخزان إلى { $enough }.
height-greatest = الضغط الأعظمي
height-greatest-why = العقدة { $node } أخفض العقد. ويبلغ ضغطها أقصاه ليلًا، حين يسكن الماء وتنعدم فواقد المسار.
height-not-too-high = ضاغطها عند السكون { $pressure }، وهو ضمن الحد البالغ { $limit }.
height-too-high = ضاغطها عند السكون { $pressure }، وهو فوق الحد البالغ { $limit }. اخفض الخزان بتكبير الأقطار، أو احمِ الحيّ المنخفض بصمام تخفيض الضغط.
height-profile = المقطع الطولي لمسار
height-profile-why = يبدأ خط الضاغط من سطح الماء في الخزان ويهبط بقدر الفواقد. وارتفاعه فوق الأرض في كل نقطة هو الضاغط فيها.
height-profile-to = إلى العقدة
height-profile-way = مسار المقطع
height-profile-chart = سطح الأرض وخط الضاغط عبر الأنابيب { $pipes }، مع الضاغط عند كل عقدة { $unit ->
    [m] بالمتر
   *[other] بوحدة { $unit }
  }.
height-grade-line = خط الضاغط
height-ground = سطح الأرض
height-label = ⁦H { $height }⁩
height-map = فواقد كل أنبوب، وارتفاع الخزان H اللازم لكل عقدة، { $unit ->
    [m] بالمتر
   *[other] بوحدة { $unit }
  }.

## Pressures

case = حالة التصميم
case-given = كما في المعطيات
case-empty = الخزان فارغ
case-full = الخزان ممتلئ
case-fire = حريق
case-closed = أنبوب مغلق
pressures-limits = حدود الضغط والسرعة
pressures-by-storeys = تحديد الضاغط المطلوب بعدد الطوابق
pressures-fire-node = الحريق عند العقدة
pressures-closed-pipe = الأنبوب المغلق
pressures-solved-how = من طريقة التدرّج، التي تحلّ معًا معادلات الاستمرار في كل العقد والفواقد في كل الأنابيب.
pressures-loss-how = الضاغط الكلي عند عقدة الأنبوب الأولى مطروحًا منه الضاغط الكلي عند الثانية.
pressures-nodes = الضغط عند كل عقدة
pressures-pipes = الغزارة والسرعة في كل أنبوب
pressures-source = المصدر
pressures-cut-off = × معزولة
pressures-closed = مغلق
pressures-label-low = ⁦{ $value }↓⁩
pressures-label-high = ⁦{ $value }↑⁩
pressures-map = { $case }: الضاغط عند العقد { $pressure_unit ->
    [m] بالمتر
   *[other] بوحدة { $pressure_unit }
  }، والسرعة في الأنابيب بوحدة ⁦{ $velocity_unit }⁩.
band-below = ↓ دون الحد
band-low = منخفض
band-middle = متوسط
band-high = مرتفع
band-above = ↑ فوق الحد
limits-all-met = الضغوط والسرعات كلها ضمن حدودها.
limits-cut-off = لا يصل الماء إلى هذه العقد: { $names }.
limits-low-pressure = الضاغط أقل من { $limit } عند هذه العقد: { $names }.
limits-high-pressure = الضاغط أكبر من { $limit } عند هذه العقد: { $names }.
limits-fast = السرعة أكبر من { $limit } في هذه الأنابيب: { $names }.
limits-slow = السرعة أقل من { $limit } في هذه الأنابيب: { $names }.

## Cost

cost-currency = العملة
cost-pipes = الأنابيب بحسب القطر
cost-items = الكشف الكمي
cost-size = ⁦Ø{ $size }⁩
cost-each = قطعة
cost-length-how = مجموع أطوال كل الأنابيب التي لها هذا القطر.
cost-assumed-prices = الأطوال مأخوذة من الشبكة. أما الأسعار فمفترضة حتى تُدخل أسعارك: 112.8 للمتر من أنبوب قطره ⁦160 mm⁩ كما في دراسة أم درمان، وتزداد مع مربع القطر.
cost-add-item = إضافة بند
cost-remove-item = حذف آخر بند
cost-from-network = أخذ كميات الأنابيب من الشبكة
cost-map = قطر كل أنبوب، بوحدة { $unit }.
sizing-for-full-tank = حين يكون الخزان فارغًا لا توجد أقطار تعطي كل عقدة { $limit }، لأن سطح الماء منخفض. لذلك اختيرت الأقطار للخزان الممتلئ.
