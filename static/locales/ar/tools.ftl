q-equivalent-length = الطول المكافئ
q-equivalent-diameter = القطر المكافئ
q-large-diameter = قطر الأنبوب الكبير
q-small-diameter = قطر الأنابيب الصغيرة
q-small-pipes = عدد الأنابيب الصغيرة
q-slope-for-c = الميل للغزارة والقطر نفسيهما
q-diameter-for-c = القطر للغزارة والميل نفسيهما
q-flow-for-c = الغزارة للقطر والميل نفسيهما
q-slope-factor = معامل تصحيح الميل
q-diameter-factor = معامل تصحيح القطر
q-flow-factor = معامل تصحيح الغزارة
q-marked-slope = قراءة الدرس على هذا المخطط
q-relative-roughness = الخشونة النسبية
q-hydraulic-radius = نصف القطر الهيدروليكي
q-velocity-form = السرعة بالصيغة الأصلية
q-flow-form = الغزارة بصيغة الغزارة
q-lesson-slope = الميل بثوابت الدروس
q-lesson-form = الفواقد بثوابت الدروس
q-series-length = الطول الكلي
q-series-diameter = أو قطر واحد على الطول الحقيقي
q-share-of-loss = حصته من الفواقد
q-share-of-flow = حصته من الغزارة
q-whole-pipes = العدد الصحيح اللازم
q-demand-beyond = الاستهلاك بعد المقطع
q-allowed-slope = الميل المسموح
q-cut-capacity = السعة
q-section-capacity = سعة المقطع
q-section-cover = نسبة تغطية الاستهلاك
q-extra-diameter = أصغر قطر لأنبوب إضافي
q-peak-case = في ساعة الذروة
q-fire-case = أثناء الحريق
q-water-produced = المياه المنتجة
q-water-consumed = المياه المستهلكة
q-water-leaked = التسرب
q-share-leaked = نسبة التسرب من الإنتاج
q-flow-leaked = غزارة التسرب

tools-hint = اكتب فوق أي عدد أزرق، أو المس نتيجة لترى طريقة حسابها.
tools-in-handbook = في الدليل: { $page }
tools-bad-address = في الرابط قيمة لا تصلح، فاستُعملت { $usual } بدلًا منها. { $cause }
tools-not-whole = { $what }: يجب أن يكون عددًا صحيحًا.
tools-add-row = إضافة سطر
tools-remove-row = حذف السطر الأخير
tools-row = السطر { $number }
tools-column-row = السطر
tools-law = العلاقة
tools-hazen-williams = هازن-ويليامز
tools-constants = تستعمل الأدوات ثوابت المقرر 10.7 و1.85 و4.87، وهي التي تعطي أجوبته المطبوعة. أما الدروس فتستعمل ثوابت EPANET، أي 10.667 و1.852 و4.871. وكل الصيغ تقريبات لعلاقة واحدة، ولا يتجاوز الفرق بينها بضعة أجزاء من مئة في الأنابيب المعتادة.

tools-nomograph = النوموغرام
tools-nomograph-about = مرّر المسطرة بأي قيمتين معلومتين للأنبوب، واقرأ القيمتين الأخريين حيث تقطع محوريهما.
tools-nomograph-caption = علاقة هازن-ويليامز عند ⁦C = { $c }⁩. المقبضان المصمتان يثبّتان المسطرة. اسحب أي مقبض أو حرّكه بمفاتيح الأسهم، فتدور المسطرة حول المقبض الذي ضبطته قبله.
tools-off-chart = تخرج المسطرة عن طرف أحد المحاور. وتبقى الأعداد أدناه محسوبة من العلاقة.
tools-ruler-reads = ما تقرؤه المسطرة
tools-reading-marked = يشير رأس السهم إلى قراءة الدرس ⁦{ $reading } { $unit }⁩، والمسطرة تعطي ⁦{ $ruler } { $unit }⁩.
tools-reading-converted = قراءة الدرس ⁦{ $reading } { $unit }⁩ عند ⁦C = { $c }⁩، وتقابلها على هذا المخطط ⁦{ $marked } { $unit }⁩ عند رأس السهم. والمسطرة تعطي ⁦{ $ruler } { $unit }⁩.
tools-other-c = لقيمة أخرى للمعامل C
tools-other-c-about = صحّح القيمة التي تبحث عنها وحدها، وتبقى القيمتان الأخريان كما هما.
tools-c-is = ⁦C = { $c }⁩
tools-factors = معاملات تصحيح المخطط

tools-pipe = أنبوب واحد
tools-pipe-about = اختر المجهول، وأدخل بقية القيم، وتابع خطوات الحل.
tools-colebrook = دارسي-فايسباخ مع كولبروك
tools-given-factor = دارسي-فايسباخ بالمعامل f وحده
tools-find = المجهول
tools-exercise = تمرين من المقرر
tools-exercise-is = ⁦{ $length } { $length_unit }, { $diameter } { $bore_unit }, { $flow } { $flow_unit }⁩
tools-working = خطوات الحل
tools-other-forms = الصيغ الأخرى للعلاقة
tools-factor-by-trial = يتعلق f بالمجهول، فنجرّب قيمًا حتى تساوي فواقد الأنبوب الفواقد المعطاة. وعندئذ تعيد معادلة كولبروك قيمة f نفسها.
tools-no-roughness = لا توجد خشونة تعطي هذه الفواقد: فإما أن أنبوبًا أملس تمامًا يفقد أكثر منها، وإما أن الجريان غير مضطرب فلا أثر للخشونة.
tools-not-physical = هذه النتيجة غير واقعية. يعطي الحساب سرعة ⁦{ $velocity } { $velocity_unit }⁩ وفواقد ⁦{ $loss } { $head_unit }⁩، ولا يجري الماء في أي خط بهذه السرعة. تحقق من وحدة الغزارة، أو اختر أنبوبًا أكبر.
tools-great-loss = فواقد قدرها ⁦{ $loss } { $unit }⁩ تفوق كامل الضاغط في معظم الشبكات.
tools-fast = فوق ⁦{ $most } { $unit }⁩ يحتّ الماء الأنبوب، وقد يفجّره إغلاق صمام.
tools-slow = دون ⁦{ $least } { $unit }⁩ تترسب العوالق ويركد الماء.
tools-beyond-hazen-williams = لا تصلح علاقة هازن-ويليامز هنا، فهي للجريان المضطرب (Re فوق { $reynolds }) بسرعة لا تتجاوز ⁦{ $most } { $velocity_unit }⁩ في أنابيب قطرها ⁦{ $least } { $bore_unit }⁩ فأكثر. استعمل علاقة دارسي-فايسباخ.
tools-odd-c = ليس للأنابيب الحقيقية معامل C كهذا. قارنه بالجدول أدناه وتحقق من المعطيات.
tools-odd-factor = ليس للجريان المضطرب في الأنابيب الحقيقية معامل احتكاك كهذا. تحقق من المعطيات.
tools-laminar = الجريان صفحي، فينبغي أن يكون ⁦f = 64/Re⁩ مهما كانت الخشونة.
tools-transitional = يقع Re بين 2000 و4000، حيث الجريان انتقالي وقيمة f غير مؤكدة.
tools-materials = قيم المعامل C
tools-material = المادة
tools-span = من { $least } إلى { $most }
tools-plastic = البلاستيك
tools-polyethylene = البولي إيثيلين
tools-very-smooth = أنبوب أملس جدًّا
tools-asbestos-cement = الإسمنت الأسبستي
tools-concrete = الخرسانة
tools-welded-steel = الفولاذ الملحوم
tools-riveted-steel = الفولاذ المبرشم
tools-cast-iron-new = حديد الزهر الجديد
tools-cast-iron-aged = حديد الزهر، عمره بالسنين { $years }
tools-moody = مخطط مودي. النقطة هي هذا الأنبوب، عند ⁦Re = { $reynolds }⁩ و⁦f = { $factor }⁩.
tools-moody-off = مخطط مودي. يقع هذا الأنبوب خارجه، عند ⁦Re = { $reynolds }⁩ و⁦f = { $factor }⁩.
tools-moody-x = عدد رينولدز بالآلاف
tools-moody-y = معامل الاحتكاك f
tools-moody-smooth = أملس
tools-moody-laminar = صفحي
tools-moody-transition = انتقالي
tools-moody-curves = منحنيات ⁦ε/D⁩
tools-moody-own = منحنى هذا الأنبوب

tools-equivalent = الأنابيب المكافئة
tools-equivalent-about = استعض عن عدة أنابيب متساوية الخشونة بأنبوب واحد له الفواقد نفسها عند الغزارة نفسها.
tools-joined = طريقة وصل الأنابيب
tools-series = على التسلسل
tools-parallel = على التفرع
tools-darcy = دارسي-فايسباخ
tools-series-about = تمر الغزارة نفسها في كل الأنابيب وتُجمع الفواقد. حوّل كل أنبوب إلى طول مكافئ من القطر المختار، ثم اجمع الأطوال.
tools-parallel-about = الفواقد واحدة في كل الأنابيب وتُجمع الغزارات. اختر طولًا، وأوجد القطر الذي يمرّرها كلها.
tools-pipes = الأنابيب
tools-equivalent-pipe = الأنبوب المكافئ
tools-pipe-size = ⁦{ $length } { $length_unit } × { $diameter } { $bore_unit }⁩
tools-equivalent-sketch = الأنابيب ومكافئها. الأقطار مرسومة بتناسب، أما الأطوال فلا.
tools-small-pipes = أنابيب صغيرة بدل أنبوب كبير
tools-small-pipes-about = كم أنبوبًا صغيرًا يمرّر ما يمرّره أنبوب كبير واحد، بالطول والفواقد ومعامل الاحتكاك نفسها؟
tools-small-is-larger = القطر الصغير أكبر من القطر الكبير. هل تبادلا مكانيهما؟

tools-sections = طريقة المقاطع
tools-sections-about = تحقق تقريبي من أقطار الشبكة قبل هاردي كروس.
tools-sections-how = ارسم خطًّا يقطع الشبكة عموديًّا على اتجاه الجريان. سجّل الأنابيب التي يقطعها، وقارن ما تمرّره عند الميل المسموح، وهو عادة من 2 إلى 3 بالألف، بالاستهلاك بعد الخط مع غزارة الحريق.
tools-cut-pipes = الأنابيب المقطوعة
tools-section-short = تمرّر الأنابيب المقطوعة أقل من الاستهلاك. كبّر أحدها أو أضف أنبوبًا، ثم انتقل إلى المقطع التالي.
tools-section-enough = تكفي الأنابيب المقطوعة للاستهلاك. انتقل إلى المقطع التالي، ثم تحقق بطريقة هاردي كروس.

tools-design-flow = الغزارة التصميمية
tools-design-flow-about = صمّم على الأكبر من اثنتين: الغزارة الوسطية مضروبة في 2.5 إلى 3، والغزارة الوسطية مع غزارة الحريق.
tools-fire-governs = حالة الحريق هي الحاكمة، وهذا شائع في البلدات الصغيرة.
tools-peak-governs = ساعة الذروة هي الحاكمة.
tools-odd-peak-factor = تأخذ القاعدة معاملًا من 2.5 إلى 3.
tools-allowance-about = تسبب الصمامات والأكواع فواقد أيضًا. وبدل إحصائها نزيد الطول بنسبة ⁦10 %⁩.

tools-leakage = التسرب
tools-leakage-about = التسرب هو المياه المنتجة مطروحًا منها المياه المستهلكة في المدة نفسها.
tools-leakage-meters = العداد الذي يقرأ أقل من الحقيقة يُظهر الماء المستهلك كأنه تسرب، لذا تُعايَر العدادات كل سنة.
tools-consumed-more = المستهلك أكبر من المنتج، وهذا غير ممكن. تحقق من العدادات ومن أن القيمتين للمدة نفسها.
