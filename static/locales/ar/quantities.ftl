## Population

q-census-year = سنة الإحصاء
q-design-year = سنة التصميم
q-growth = التزايد في الفترة
q-period = طول الفترة
q-periods = عدد الفترات
q-area = المساحة
q-density = الكثافة
q-plots = القطع السكنية
q-household = الأفراد في القطعة
q-census-population = السكان عند الإحصاء
q-design-population = عدد السكان التصميمي

## Peak flow

q-use-per-person = استهلاك الفرد
q-peak-share = حصة ساعة الذروة من اليوم
q-daily-use = الاستهلاك اليومي الوسطي
q-peak-flow = الغزارة الساعية الأعظمية
q-design-flow = الغزارة التصميمية
q-loss-factor = معامل التسرب
q-count = العدد
q-use-per-unit = استهلاك الوحدة
q-facility-use = استهلاك المرافق
q-facilities-adopted = المجموع المعتمد للمرافق
q-domestic-use = الاستهلاك المنزلي
q-average-day = اليوم الوسطي
q-average-flow = الغزارة الوسطية
q-day-factor = معامل الذروة اليومي
q-max-day = اليوم الأعظمي
q-max-day-hour = الساعة الوسطية في اليوم الأعظمي
q-alpha = معامل الرفاهية
q-beta = معامل السكان
q-hour-factor = معامل الذروة الساعي
q-peak-factor = معامل الذروة الكلي
q-peak-hour = ساعة الذروة
q-design-hour-factor = المعامل الساعي في الغزارة التصميمية
q-kuichling = غزارة الحريق وفق كويشلنغ
q-fire-flow = غزارة الحريق

## Distribution and diameters

q-spread-flow = الغزارة الموزعة على الأنابيب
q-serving-length = طول الأنابيب الموزِّعة
q-specific-flow = التدفق النوعي
q-route-flow = تدفق الطريق
q-zone-flow = غزارة مناطقها
q-given-demand = السحب المعطى
q-demand = الغزارة المسحوبة
q-supply = التغذية من الخزان
q-assumed-flow = الغزارة المفترضة
q-inflow = الداخل
q-outflow = الخارج
q-imbalance = الفرق
q-length = الطول
q-diameter = القطر
q-velocity = السرعة
q-least-velocity = السرعة الدنيا
q-most-velocity = السرعة العظمى
q-design-velocity = السرعة التصميمية
q-needed-bore = القطر الداخلي اللازم
q-suggested-diameter = القطر المقترح
q-sized-diameter = القطر الناتج
q-present-cost = كلفة الأنابيب الحالية
q-sized-cost = كلفة الأنابيب الناتجة
q-saving = الوفر

## Hardy Cross

q-hazen-williams-c = معامل هازن-ويليامز
q-friction-factor = معامل الاحتكاك
q-roughness = الخشونة
q-manning-n = معامل مانينغ
q-resistance = المقاومة
q-exponent = الأسّ
q-viscosity = اللزوجة الحركية
q-reynolds = عدد رينولدز
q-fittings = علاوة القطع الخاصة
q-minor-loss = معامل الفواقد الموضعية
q-chart-c = معامل المخطط C
q-chart-slope = الميل المقروء من المخطط
q-chart-factor = تصحيح المعامل C
q-divisor = معامل المقام
q-tolerance = حدّ التوقف
q-earlier-flow = الغزارة في بداية التقريب
q-opening-flow = الغزارة قبل التصحيح
q-slope = الميل الهيدروليكي
q-loss = الفواقد
q-loss-ratio = الفواقد على الغزارة
    .with-divisor = الفواقد على الغزارة مضروبة بالعدد n
q-loss-sum = مجموع الفواقد
q-ratio-sum = مجموع نسب الفواقد إلى الغزارة
    .with-divisor = مجموع ⁦n·h/Q⁩
q-closure = خطأ الإغلاق
q-correction = التصحيح
q-neighbour-correction = تصحيح الحلقة المجاورة
q-pass-correction = { q-correction }
q-corrected-flow = الغزارة المصحَّحة
q-head-drop = فرق الضاغط بين المصدرين
q-pump-shutoff = ضاغط المضخة عند انعدام الغزارة
q-pump-droop = هبوط منحنى المضخة
q-final-flow = آخر غزارة في الجداول
q-balanced-flow = الغزارة بطريقة التدرّج
q-flow-gap = الفرق

## Heights and pressures

q-level = المنسوب
q-tank-level = منسوب الأرض عند الخزان
q-storeys = عدد الطوابق
q-least-pressure = الضاغط المطلوب
    .pressure = الضغط المطلوب
q-most-pressure = أكبر ضاغط مسموح به
    .pressure = أكبر ضغط مسموح
q-pipe-loss = { q-loss }
q-path-loss = فواقد المسار
q-needed-height = الارتفاع اللازم
q-lecture-height = الارتفاع وفق أبعد عقدة وأعلى عقدة
q-critical-height = الارتفاع وفق العقدة الحرجة
q-tower = ارتفاع الخزان
q-water-height = ارتفاع الماء فوق الأرض
q-head = الضاغط الكلي
q-pressure = الضاغط
    .pressure = الضغط
q-resting-pressure = الضاغط عند السكون
    .pressure = الضغط عند السكون
q-lowest-pressure = أدنى ضاغط
    .pressure = أدنى ضغط
q-highest-pressure = أعلى ضاغط
    .pressure = أعلى ضغط
q-flow = الغزارة

## Tank volume

q-use-percent = الاستهلاك
q-use-rate = { q-use-percent }
q-use-volume = { q-use-percent }
q-used = الحجم المستهلك
q-used-percent = النسبة المستهلكة
q-day-total = استهلاك اليوم
q-day-total-percent = { q-day-total }
q-pumping-hours = ساعات الضخ
q-pump-rate = غزارة الضخ
q-pump-rate-percent = { q-pump-rate }
q-pumped = الضخ
q-pumped-percent = { q-pumped }
q-stored = المخزون
q-stored-percent = { q-stored }
q-cumulative = التجميعي
q-cumulative-percent = { q-cumulative }
q-surplus = أكبر فائض
q-surplus-percent = { q-surplus }
q-deficit = أكبر عجز
q-deficit-percent = { q-deficit }
q-balancing-percent = نسبة الموازنة من اليوم
q-balancing-volume = حجم الموازنة
q-drawn-volume = حجم الموازنة من الرسم
q-drawn-percent = نسبة الموازنة من الرسم
q-gap-alpha = المسافة تحت منحنى الاستهلاك
q-gap-beta = المسافة فوق منحنى الاستهلاك
q-cumulative-use = المستهلك منذ منتصف الليل
q-cumulative-pumping = المضخوخ منذ منتصف الليل
q-stated-supply = التغذية المعطاة
q-fire-hours = مدة الحريق
q-fire-volume = حجم الحريق
q-emergency-share = نسبة الطوارئ
q-mains = عدد خطوط التغذية
q-outage = مدة الانقطاع
q-emergency-volume = حجم الطوارئ
q-volume-sum = مجموع الحجوم الثلاثة
q-total-volume = حجم الخزان

## Tank design

q-tank-diameter = قطر الخزان
q-floor-area = مساحة القاعدة
q-water-depth = عمق الماء
q-freeboard = الارتفاع الحر
q-wall-height = ارتفاع الجدار
q-proportion = التناسب
q-fire-depth = عمق حجم الحريق
q-inlet-velocity = السرعة التصميمية لقناة الدخول
q-overflow-velocity = السرعة التصميمية لقناة الطفح
q-fill-time = زمن الملء
q-drain-time = زمن التفريغ
q-outer-diameter = القطر الخارجي
q-bore = القطر الداخلي
q-pipe-count = عدد الأنابيب
q-outlet-peak-velocity = السرعة في قناة الخروج عند الذروة
q-main-length = طول أنبوب الدفع
q-friction-loss = فواقد الاحتكاك
q-fittings-loss = فواقد القطع الخاصة
q-ground-volume = حجم الخزان الأرضي
q-ground-diameter = قطر الخزان الأرضي
q-ground-depth = عمق الخزان الأرضي
q-lift = ارتفاع الرفع
q-total-head = الارتفاع المانومتري
q-efficiency = مردود المضخة
q-power = استطاعة المضخة

## Cost

q-quantity = الكمية
q-pipe-quantity = { q-length }
q-price = سعر الوحدة
q-amount = المبلغ
q-works = كلفة الأعمال
q-contingency-share = نسبة النفقات الطارئة
q-fees-share = نسبة الأتعاب
q-contingency = النفقات الطارئة
q-fees = الأتعاب الاستشارية
q-total-cost = الكلفة الإجمالية
q-position = الموضع
q-emitter = معامل الفوهة

## Units and places

unit-hours = h
unit-years = سنة
unit-persons = نسمة
unit-persons-per-hectare = نسمة/هكتار
unit-litres-per-person-day = لتر/فرد/يوم
unit-litres-per-day = L/d
unit-cubic-metres-per-day = m³/d
place-of = ‏{ $what }، { $place }
place-node = { $what }، العقدة { $node }
place-pipe = { $what }، الأنبوب { $pipe }
place-first-table = { $what }، بفواقد الجدول الأول
place-table = { $what }، الحلقة { $name }، التقريب { $pass }
place-loop = { $what }، الحلقة { $name }
