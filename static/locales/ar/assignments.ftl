q-student-number = الرقم
q-marks = العلامات
q-total-mark = المجموع

# The teacher's form.
assignment-new = واجب جديد
assignment-lead = حوّل المشروع المختار في الأعلى إلى واجب. يأخذ كل طالب أعدادًا خاصة به، ويحلّ دون اتصال، ثم يسلّم ورقة إجابته في ملف صغير أو رسالة.
assignment-title = العنوان
assignment-statement = نص المسألة بصياغتك. يضيف سبيل الرسم ومعطيات كل طالب.
assignment-stages = المراحل المطلوب حلّها
assignment-varied = المعطيات التي تتغير مع رقم الطالب
assignment-by = ⁦± { $percent } %⁩
assignment-by-how-much = مقدار التغيّر: { $what }
assignment-questions = أضف من أسئلة سبيل (المختار: { $count })
assignment-give-formulas = أعطِ الطلاب العلاقات. وفي هاردي كروس تُعطى علاقة الفواقد وحدها.
assignment-allow-checking = يُسمح للطلاب بالتحقق من خاناتهم وطلب التلميحات قبل التسليم
assignment-not-secure = هذا ليس امتحانًا محميًّا من الغش. ففي الواجب كل ما يلزم للوصول إلى إجاباته، ويستطيع الطالب كتابة أي اسم.
assignment-make = أنشئ الواجب
assignment-checking = جارٍ التحقق من مسألة كل طالب…
assignment-no-title = ضع للواجب عنوانًا.
assignment-too-wordy = الحد الأقصى لعدد الأحرف هو { $title } في العنوان، و{ $statement } في نص المسألة.
assignment-no-work = اختر مرحلة واحدة أو سؤالًا واحدًا على الأقل.
assignment-bad-count = يجب أن يكون عدد الطلاب عددًا صحيحًا من 1 إلى { $most }.
assignment-too-large = هذه الشبكة أكبر من أن تُحلّ يدويًّا. الحد الأقصى لعدد الأنابيب في الواجب هو { $most }.
assignment-in-stage = لا يمكن إدراج مرحلة «{ $stage }» في الواجب. { $cause }
assignment-nothing-to-work = ليس فيها ما يُحسب يدويًّا في هذا المشروع.
assignment-too-long = عدد خاناتها يتجاوز { $most }، أو فيها خانات بلا قيمة.
assignment-no-variant = لم يجد سبيل مسألة معقولة للطالب رقم { $student }. قلّل مقدار تغيّر المعطيات. وهذه نتيجة آخر محاولة: { $cause }
assignment-no-pressure = الضغط سالب في إحدى العقد.
assignment-odd-speed = أعلى سرعة في الأنابيب { $speed }، وهي بعيدة عن نظيرتها في مشروعك.
assignment-made = الواجب جاهز. حُلّت مسألة كل طالب وجرى التحقق منها. عدد الطلاب: { $students }.
assignment-made-alike = الواجب جاهز. لا يتغير أي من المعطيات، فأعداد مسألتك واحدة عند الطلاب كلهم. عدد الطلاب: { $students }.
assignment-made-with-repeats = الواجب جاهز، لكن بعض الطلاب لهم الأعداد نفسها. عدد المسائل المختلفة: { $different }. عدد الطلاب: { $students }. لتنويع أكبر زد المعطيات المتغيرة.

# Handing out.
assignment-code = الواجب ⁦{ $code }⁩
assignment-hand-out = التوزيع
assignment-mark = تصحيح الأوراق
assignment-unsaved = مساحة التخزين في هذا المتصفح ممتلئة أو معطّلة. نزّل ملف الواجب الآن، فستحتاج إليه لتصحيح أوراق الإجابة.
assignment-on-devices = على الهواتف والحواسيب
assignment-on-devices-about = تُفتح نسخة سبيل على الواجب مباشرةً، دون اتصال. أرسلها في رسالة أو على ذاكرة USB. أما الملف الصغير فللطلاب الذين لديهم سبيل. احتفظ بأحدهما لتتمكن من التصحيح على أي جهاز.
assignment-save-copy = سبيل مع الواجب
assignment-save-file = ملف الواجب
assignment-try = اعرضه كما يراه الطالب
assignment-no-copy = تعذّر جلب الملف ⁦sabil.html⁩. أعد المحاولة وأنت متصل، أو افتح هذا الواجب في ⁦sabil.html⁩ واحفظ النسخة من هناك.
assignment-on-paper = على الورق
assignment-students = الطلاب من { $from } إلى { $to }
assignment-in-moodle = يصبح كل جزء سؤالًا مستقلًّا، ومعه كل ما يلزمه من معطيات. ولا يصحّح Moodle إلا الإجابات النهائية. عدد النماذج لكل سؤال: { $count }.

# The list, and opening one.
assignment-yours = واجبات من مدرّسك
assignment-open = فتح ملف واجب
assignment-remove = حذف «{ $title }»
assignment-remove-ask = هل تحذف «{ $title }» من هذا الجهاز، مع ما أُنجز فيه وأوراق إجابته؟ لا يمكن التراجع عن ذلك.
assignment-not-here = هذا الواجب ليس على هذا الجهاز. افتح ملفه أو رابطه من جديد.
assignment-not-ours = هذا ليس ملف واجب من سبيل. لم يتغير شيء.
assignment-newer = أُنشئ هذا الواجب بإصدار أحدث من سبيل. حدّث سبيل ثم افتحه من جديد.
assignment-damaged = هذا الواجب مبتور أو تالف. اطلبه من جديد.
project-is-assignment = هذا واجب وليس مشروعًا. افتحه من أسفل صفحة «اختبر نفسك».

# The student's pages.
assignment-your-name = اسمك
assignment-your-number = رقمك في الصف، من 1 إلى { $most }
assignment-number-why = يعطيك مدرّسك هذا الرقم، وبه تتحدّد معطياتك. ويُحفظ عملك على هذا الجهاز أولًا بأول.
assignment-bad-number = يجب أن يكون رقمك عددًا صحيحًا من 1 إلى { $most }. اسأل مدرّسك عنه.
assignment-ask-passes = صحّح الغزارات الأولى بطريقة هاردي كروس. عدد التقريبات: { $passes }. ترتيب الحلقات: { $order }. { $sign }، و⁦n = { $divisor }⁩.
assignment-fill-in = املأ الخانات الفارغة. تقبل الخانة عملية حسابية أيضًا، مثل ⁦800×3.75÷1000⁩.
assignment-sizes = اختر كل قطر من هذه الأقطار الداخلية، بوحدة { $unit }: { $sizes }.
assignment-earlier = الخانة ذات الإطار المتقطع تحمل إجابتك من جزء سابق، وهناك تُحسب علامتها.
assignment-either-direction = اعتمد أيًّا من الاتجاهين حول الحلقة اتجاهًا موجبًا، والتزم به.
assignment-hand-in = التسليم
assignment-unreadable = خانات تتعذّر قراءتها: { $count }
assignment-as-number = تُسلَّم ورقتك بالرقم { $number }.
assignment-no-name = اكتب اسمك لتظهر ورقة إجابتك هنا.
assignment-how-to-send = أرسل الملف إلى مدرّسك، أو انسخ النص في رسالة. كلاهما يحمل إجاباتك كما هي الآن. فإن غيّرت إحداها فسلّم من جديد.
assignment-save-hand-in = حفظ ورقة إجابتي
assignment-copy-hand-in = نسخها نصًّا
assignment-long-text = قد يكون هذا النص أطول من أن تسعه رسالة واحدة. أرسل الملف.

# Taking the hand-ins in.
hand-in-lead = اسحب أوراق الإجابة كلها إلى هنا، أو اختر ملفاتها، أو الصق الرسائل. وتصلح لذلك محادثة محفوظة بكاملها. يعيد سبيل تصحيح كل ورقة مما كُتب في خاناتها.
hand-in-paste = أوراق وصلت في رسائل
hand-in-choose = اختر الملفات
hand-in-take-text = استورد النص
hand-in-pasted = النص الملصق
hand-in-stored = المحفوظ على هذا الجهاز
hand-in-from = ‏{ $source }: { $told }
hand-in-taken = الأوراق المستلمة: { $count }.
hand-in-none = ليس فيه أي ورقة إجابة.
hand-in-damaged = الورقة التي تلي عبارة «{ $line }» مبتورة أو تالفة. اطلبها من جديد.
hand-in-newer = الورقة التي تلي عبارة «{ $line }» أُنشئت بإصدار أحدث من سبيل. حدّث سبيل ثم استوردها من جديد.
hand-in-foreign = ورقة { $name } (رقم { $number }) تخصّ واجبًا آخر رمزه ⁦{ $code }⁩، فاستُبعدت.
hand-in-no-such-number = ورقة { $name } تحمل الرقم { $number }، وهو ليس من أرقام هذا الصف، فاستُبعدت.
hand-in-repeated = ورقة { $name } (رقم { $number }) موجودة من قبل، وتُحسب مرة واحدة.
hand-in-older = توجد ورقة أحدث من { $name } (رقم { $number })، فاستُبعدت هذه.
hand-in-replaces = سبق أن وصلت ورقة من { $name } (رقم { $number })، وهذه تحلّ محلها.
hand-in-shared-number = ورد الرقم { $number } في ورقتي { $name } و{ $other }. وقد صُحّحت الورقتان.
hand-in-shared-name = ورد الاسم { $name } برقمين، { $number } و{ $other }. وقد صُحّحت الورقتان.
hand-in-unsaved = مساحة التخزين في هذا المتصفح ممتلئة أو معطّلة، فلن تبقى هذه الأوراق بعد إغلاق الصفحة. احتفظ بملفاتها.

# The class's report.
report-summary = الأوراق المسلَّمة: { $count } من { $students }. متوسط العلامات: { $mean } بالمئة.
report-marks = العلامات
report-cells = الخانات الخاطئة
report-mistakes = الأخطاء
report-project = عرض بلا أسماء
report-close = إغلاق
report-band = من { $from } إلى { $to } بالمئة
report-percent = ⁦{ $percent } %⁩
report-students = عدد الطلاب: { $count }
report-cell-in = ‏{ $part }: { $cell }
report-counts-in = ‏{ $part }: عدد الطلاب الذين أخطؤوا في كل خانة
report-case-at = من أمثلته ما وقع في «{ $cell }».
report-case = قيل لأحد الطلاب عند «{ $cell }»: { $told }
report-no-cells = لا توجد خانات خاطئة.
report-no-mistakes = لم يُتعرَّف على أي خطأ بعينه.
report-score = ‏{ $part }: { $earned } من { $total }
report-mistake-at = ‏{ $mistake }، في «{ $cell }»
report-name = الاسم
report-out-of = ‏{ $part }: العلامة الكاملة
report-first-mistake = أول خطأ
report-csv = العلامات بصيغة CSV
report-excel = العلامات بصيغة Excel
report-remove = حذف هذه الورقة
report-missing = لم يصل شيء من هذه الأرقام: { $numbers }.
report-weights = لكل خانة علامة واحدة، وللأجزاء كلها الوزن نفسه في المجموع. انقر اسم طالب لترى أوراقه المصحَّحة.
