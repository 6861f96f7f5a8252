concept-well-water = ما نوع المياه التي تعطيها الآبار والينابيع؟
concept-well-water-right = مياه جوفية
concept-well-water-wrong-1 = مياه سطحية
concept-well-water-wrong-2 = مياه أمطار مجمَّعة
concept-well-water-wrong-3 = مياه محلّاة
concept-well-water-why = تستمد الآبار والينابيع ماءها مما تختزنه الأرض.

concept-gravity = لماذا تُعدّ التغذية بالجاذبية أوثق الطرق؟
concept-gravity-right = لا تحتاج إلى طاقة
concept-gravity-wrong-1 = لا تحتاج إلى معالجة
concept-gravity-wrong-2 = لا فواقد فيها
concept-gravity-wrong-3 = تناسب كل التضاريس
concept-gravity-why = المصدر المرتفع يواصل التغذية وإن انقطعت الكهرباء.

concept-flat-town = مدينة منبسطة تشرب من الآبار وتنقطع كهرباؤها فترات قصيرة. أي تغذية تُبقي الماء جاريًا؟
concept-flat-town-right = الضخ مع خزان عالٍ
concept-flat-town-wrong-1 = الضخ المباشر بمضخات أكبر
concept-flat-town-wrong-2 = الضخ المباشر بأنابيب أوسع
concept-flat-town-wrong-3 = الجاذبية من الآبار مباشرة
concept-flat-town-why = الماء المخزون في الأعلى يستمر في الجريان والمضخات متوقفة.

concept-house-connections = أي الأنابيب تغذّي الوصلات المنزلية؟
concept-house-connections-right = أنابيب التوزيع الصغيرة
concept-house-connections-wrong-1 = خطوط التغذية الرئيسية
concept-house-connections-wrong-2 = خطوط التغذية الثانوية
concept-house-connections-wrong-3 = خطوط دفع المضخات
concept-house-connections-why = أنابيب التوزيع تمتد في كل شارع، وخطوط التغذية تنقل الماء إليها.

concept-small-main-size = ما الذي يحدّد في الغالب قطر أنبوب توزيع صغير؟
concept-small-main-size-right = غزارة الحريق
concept-small-main-size-wrong-1 = الغزارة الليلية
concept-small-main-size-wrong-2 = الغزارة الوسطية
concept-small-main-size-wrong-3 = غزارة التسرب
concept-small-main-size-why = يحتاج الحريق إلى ماء أكثر بكثير مما تحتاج إليه بيوت الشارع.

concept-four-times-flow = نريد أن ينقل خط أربعة أضعاف غزارته بالسرعة نفسها. في كم نضرب قطره؟
concept-four-times-flow-right = 2
concept-four-times-flow-wrong-1 = 4
concept-four-times-flow-wrong-2 = 8
concept-four-times-flow-wrong-3 = 16
concept-four-times-flow-why = عند ثبات السرعة يتناسب القطر مع الجذر التربيعي للغزارة.

concept-central-tank = في أي الشبكات يوضع خزان في وسط كل منطقة؟
concept-central-tank-right = الشعاعية
concept-central-tank-wrong-1 = الحلقية
concept-central-tank-wrong-2 = الشطرنجية
concept-central-tank-wrong-3 = الشجرية
concept-central-tank-why = في الشبكة الشعاعية تنطلق الأنابيب من كل خزان كالأشعة.

concept-closed-branch = أُغلق أنبوب في شبكة شجرية. عمّن ينقطع الماء؟
concept-closed-branch-right = عن كل من يقع بعده
concept-closed-branch-wrong-1 = عن كل من يقع قبله
concept-closed-branch-wrong-2 = عن البيوت التي عليه فقط
concept-closed-branch-wrong-3 = لا ينقطع، فللماء مسار آخر
concept-closed-branch-why = ليس لأي نقطة إلا مسار واحد من المصدر.

concept-why-iterate = لماذا نحتاج إلى هاردي كروس في الشبكة الشطرنجية دون الشجرية؟
concept-why-iterate-right = الاستمرار وحده لا يحدّد غزاراتها
concept-why-iterate-wrong-1 = الاستمرار لا يتحقق في عقدها
concept-why-iterate-wrong-2 = أقطار أنابيبها غير متساوية
concept-why-iterate-wrong-3 = مناسيب عقدها غير متساوية
concept-why-iterate-why = يمكن أن يتوزع الماء في الحلقة بطرق كثيرة، واحدة منها فقط توازن الفواقد.

concept-health-hazard = أي مواد الأنابيب خطر على الصحة؟
concept-health-hazard-right = الرصاص
concept-health-hazard-wrong-1 = حديد الزهر
concept-health-hazard-wrong-2 = الخرسانة
concept-health-hazard-wrong-3 = الفولاذ غير القابل للصدأ
concept-health-hazard-why = يذوب الرصاص في مياه الشرب.

concept-flexible-joints = لماذا تُفضَّل الوصلات المرنة تحت الأرض؟
concept-flexible-joints-right = تجاري هبوط التربة
concept-flexible-joints-wrong-1 = تقلّل فواقد الاحتكاك
concept-flexible-joints-wrong-2 = تمنع تآكل الأنبوب
concept-flexible-joints-wrong-3 = تُخرج الهواء المحبوس
concept-flexible-joints-why = الوصلة التي تقبل انحرافًا يسيرًا لا تتشقق إذا تحركت التربة.

concept-large-main = خط قطره 2000 مم سيعمل تحت ضغط عالٍ. أي مادة تناسبه؟
concept-large-main-right = الفولاذ المحمي
concept-large-main-wrong-1 = الخرسانة
concept-large-main-wrong-2 = حديد الزهر
concept-large-main-wrong-3 = الإسمنت الأسبستي
concept-large-main-why = يتحمل الفولاذ الضغط العالي وتبلغ أقطاره 2500 مم، على أن يُحمى من التآكل.

concept-high-point = أي صمام يوضع في كل نقطة مرتفعة من الخط؟
concept-high-point-right = صمام الهواء
concept-high-point-wrong-1 = صمام الغسيل
concept-high-point-wrong-2 = صمام العوامة
concept-high-point-wrong-3 = صمام عدم الرجوع
concept-high-point-why = يتجمع الهواء في النقاط المرتفعة فيعيق الجريان.

concept-close-slowly = لماذا يُغلق الصمام الكبير ببطء؟
concept-close-slowly-right = لتجنب المطرقة المائية
concept-close-slowly-wrong-1 = لتستقر الرواسب
concept-close-slowly-wrong-2 = لتبقى العدادات دقيقة
concept-close-slowly-wrong-3 = لتقليل فواقد الاحتكاك
concept-close-slowly-why = إيقاف الماء فجأةً يطلق موجة ضغط في الأنبوب.

concept-running-back = كلما توقفت المضخة ارتدّ ماء خط الدفع إلى البئر. أي صمام تعطّل؟
concept-running-back-right = صمام عدم الرجوع
concept-running-back-wrong-1 = صمام العوامة
concept-running-back-wrong-2 = صمام تخفيض الضغط
concept-running-back-wrong-3 = صمام الهواء
concept-running-back-why = يجب أن ينغلق صمام عدم الرجوع بعد المضخة حالما ينعكس الجريان.

concept-bedding = علامَ يستند الأنبوب المدفون؟
concept-bedding-right = 15 سم من الرمل
concept-bedding-wrong-1 = 15 سم من الحجارة الكبيرة
concept-bedding-wrong-2 = طوبة تحت كل وصلة
concept-bedding-wrong-3 = قاع الخندق مباشرة
concept-bedding-why = يوزّع الرمل الحمل ويبعد الحجارة عن الأنبوب.

concept-cold-depth = لماذا تُدفن الأنابيب أعمق في المناطق الباردة؟
concept-cold-depth-right = لوقايتها من التجمد
concept-cold-depth-wrong-1 = لرفع الضغط فيها
concept-cold-depth-wrong-2 = لبلوغ المياه الجوفية
concept-cold-depth-wrong-3 = لتقليل الاحتكاك فيها
concept-cold-depth-why = على عمق من 2 إلى 3 م لا يصل الصقيع إلى الأنبوب.

concept-order-of-work = ما الترتيب الصحيح لإنجاز خط جديد؟
concept-order-of-work-right = توصيل، اختبار، ردم، تعقيم
concept-order-of-work-wrong-1 = اختبار، توصيل، ردم، تعقيم
concept-order-of-work-wrong-2 = تعقيم، توصيل، اختبار، ردم
concept-order-of-work-wrong-3 = توصيل، ردم، تعقيم، اختبار
concept-order-of-work-why = يجب كشف تسرب الوصلات قبل دفنها، ويأتي التعقيم قبل الاستعمال مباشرة.

concept-hydrant-checks = متى يتكرر الفحص الدوري لفوهات الحريق؟
concept-hydrant-checks-right = كل سنة
concept-hydrant-checks-wrong-1 = كل أسبوع
concept-hydrant-checks-wrong-2 = كل خمس سنوات
concept-hydrant-checks-wrong-3 = كل عشر سنوات
concept-hydrant-checks-why = تُفحص الفوهات كل سنة، والصمامات كل سنة أو سنتين.

concept-leakage-share = تنتج مدينة 5000 م³ وتستهلك 4000 م³. ما نسبة التسرب من الإنتاج؟
concept-leakage-share-right = 20%
concept-leakage-share-wrong-1 = 25%
concept-leakage-share-wrong-2 = 10%
concept-leakage-share-wrong-3 = 80%
concept-leakage-share-why = الضائع 1000 م³، وهو خُمس الإنتاج.

concept-slow-meters = تسجّل عدادات المشتركين أقل من الحقيقة، والعداد الرئيسي سليم. كيف يكون التسرب المحسوب؟
concept-slow-meters-right = أكبر من الحقيقي
concept-slow-meters-wrong-1 = أصغر من الحقيقي
concept-slow-meters-wrong-2 = مساويًا للحقيقي
concept-slow-meters-wrong-3 = معدومًا دائمًا
concept-slow-meters-why = الماء الذي استُهلك ولم يُسجَّل يُحسب تسربًا.

concept-tank-fills = متى يمتلئ حجم الموازنة في الخزان؟
concept-tank-fills-right = حين يزيد الضخ على الاستهلاك
concept-tank-fills-wrong-1 = حين يزيد الاستهلاك على الضخ
concept-tank-fills-wrong-2 = حين يتساوى الضخ والاستهلاك
concept-tank-fills-wrong-3 = حين تتوقف المضخات
concept-tank-fills-why = يخزّن الخزان كل ما يُضخّ ولا يُستهلك.

concept-surplus-deficit = أكبر فائض تجميعي 300 م³ وأكبر عجز تجميعي 100 م³. ما حجم الموازنة؟
concept-surplus-deficit-right = 400 م³
concept-surplus-deficit-wrong-1 = 300 م³
concept-surplus-deficit-wrong-2 = 200 م³
concept-surplus-deficit-wrong-3 = 100 م³
concept-surplus-deficit-why = على الخزان أن يستوعب المدى كله من العجز إلى الفائض، فنجمعهما.

concept-total-volume = يلزم خزانًا 400 م³ للموازنة، و50 م³ في الساعة لحريق يدوم ساعتين، وحجم طوارئ بقاعدة 10%. ما حجمه؟
concept-total-volume-right = 550 م³
concept-total-volume-wrong-1 = 540 م³
concept-total-volume-wrong-2 = 495 م³
concept-total-volume-wrong-3 = 500 م³
concept-total-volume-why = حجما الموازنة والحريق معًا 500 م³، ويُضاف عُشر مجموعهما وهو 50.

concept-design-life = ما أقل عمر تصميمي للشبكة بحسب القواعد؟
concept-design-life-right = 40 سنة
concept-design-life-wrong-1 = 10 سنوات
concept-design-life-wrong-2 = 20 سنة
concept-design-life-wrong-3 = 100 سنة
concept-design-life-why = تُصمَّم الشبكة لمدة 40 سنة أو أكثر.

concept-fittings = لماذا نزيد أطوال الأنابيب 10% في التصميم الأولي؟
concept-fittings-right = لفواقد الصمامات والقطع الخاصة
concept-fittings-wrong-1 = للتزايد السكاني في المستقبل
concept-fittings-wrong-2 = لتسرب الماء من الوصلات
concept-fittings-wrong-3 = لغزارة فوهات الحريق
concept-fittings-why = يعوّض الطول الإضافي عن الفواقد في الصمامات والقطع الخاصة.

concept-design-flow = الغزارة الوسطية 10 ل/ثا، ومعامل الذروة 3، وغزارة الحريق 25 ل/ثا. ما الغزارة التصميمية؟
concept-design-flow-right = 35 ل/ثا
concept-design-flow-wrong-1 = 30 ل/ثا
concept-design-flow-wrong-2 = 55 ل/ثا
concept-design-flow-wrong-3 = 25 ل/ثا
concept-design-flow-why = الوسطية مع الحريق 35، وهي أكبر من غزارة الذروة البالغة 30.

concept-head-in-kpa = كم يعادل تقريبًا ضاغط قدره 30 م من الماء؟
concept-head-in-kpa-right = 300 كيلوباسكال
concept-head-in-kpa-wrong-1 = 30 كيلوباسكال
concept-head-in-kpa-wrong-2 = 3 كيلوباسكال
concept-head-in-kpa-wrong-3 = 3000 كيلوباسكال
concept-head-in-kpa-why = كل 10 م من الماء تعادل نحو 100 كيلوباسكال.

concept-greatest-pressure = أين ومتى يبلغ الضغط أقصاه في شبكة يغذّيها خزان؟
concept-greatest-pressure-right = في أخفض عقدة عند السكون
concept-greatest-pressure-wrong-1 = في أخفض عقدة عند الذروة
concept-greatest-pressure-wrong-2 = في أعلى عقدة عند السكون
concept-greatest-pressure-wrong-3 = في أعلى عقدة عند الذروة
concept-greatest-pressure-why = لا فواقد عند السكون، وأخفض عقدة هي الأعمق تحت سطح ماء الخزان.

concept-valley = الضغط في القمة يكفي بالكاد، وفي الوادي 85 م والحدّ 60. ما الحل؟
concept-valley-right = صمام تخفيض عند مدخل الوادي
concept-valley-wrong-1 = خفض خزان المدينة كلها
concept-valley-wrong-2 = توسيع الأنابيب النازلة إلى الوادي
concept-valley-wrong-3 = صمام هواء عند مدخل الوادي
concept-valley-why = منطقة ضغط مستقلة تخفض ضغط الوادي ولا تمسّ ضغط القمة.

concept-higher-c = علامَ يدلّ كِبَر معامل هازن-ويليامز C؟
concept-higher-c-right = أنبوب أنعم
concept-higher-c-wrong-1 = أنبوب أخشن
concept-higher-c-wrong-2 = أنبوب أطول
concept-higher-c-wrong-3 = جدار أسمك
concept-higher-c-why = كلما كان الأنبوب أنعم كبر معامله وقلّت فواقده.

concept-slope = أنبوب طوله 500 م وميل خط الضاغط فيه 4 بالألف. ما فواقده؟
concept-slope-right = 2 م
concept-slope-wrong-1 = 4 م
concept-slope-wrong-2 = 8 م
concept-slope-wrong-3 = 20 م
concept-slope-why = يفقد 4 م في الكيلومتر، وطوله نصف كيلومتر.

concept-largest-loss = أي تغيير، إذا أُجري وحده، يزيد فواقد الأنبوب أكثر من غيره؟
concept-largest-loss-right = إنقاص القطر إلى النصف
concept-largest-loss-wrong-1 = مضاعفة الغزارة
concept-largest-loss-wrong-2 = مضاعفة الطول
concept-largest-loss-wrong-3 = إنقاص المعامل C إلى النصف
concept-largest-loss-why = إنقاص القطر إلى النصف يضاعف الفواقد 29 مرة، ولا يتجاوز أثر غيره 3.6 مرة.

concept-balanced-loop = ما الذي ينعدم مجموعه الجبري في الحلقة المتوازنة؟
concept-balanced-loop-right = الفواقد
concept-balanced-loop-wrong-1 = الغزارات
concept-balanced-loop-wrong-2 = السرعات
concept-balanced-loop-wrong-3 = ميول خط الضاغط
concept-balanced-loop-why = للعقدة ضاغط واحد، فلا بدّ أن نعود إليه بعد دورة كاملة.

concept-same-correction = لماذا نضيف التصحيح Δ نفسه إلى كل أنابيب الحلقة؟
concept-same-correction-right = لتبقى كل عقدة متوازنة
concept-same-correction-wrong-1 = لتتساوى الغزارات كلها
concept-same-correction-wrong-2 = لتتساوى الفواقد كلها
concept-same-correction-wrong-3 = لتبقى الغزارات موجبة
concept-same-correction-why = يزيد الداخل إلى كل عقدة بقدر ما يزيد الخارج منها.

concept-why-repeat = لماذا لا يكفي تصحيح واحد في الغالب، ولو كانت الشبكة حلقة واحدة؟
concept-why-repeat-right = لأننا أهملنا مربع التصحيح
concept-why-repeat-wrong-1 = لأن التصحيح يخلّ بالاستمرار
concept-why-repeat-wrong-2 = لأننا أهملنا مناسيب الأرض
concept-why-repeat-wrong-3 = لأن الاتجاه الموجب اختياري
concept-why-repeat-why = تتبع العلاقةُ مماسَّ منحنى الفواقد لا المنحنى نفسه.
