# Units

units = الوحدات
units-none = بلا وحدات
units-one-by-one = اختر كل وحدة على حدة
units-as-head = ارتفاع عمود ماء
units-pressure = الضغط
units-volume = الحجم
units-of-k = المقاومة K لغزارة بوحدة
unit-plain = أعداد مجردة
unit-persons-per-acre = نسمة/أكر
unit-gallons-per-person-day = غالون/فرد/يوم
field-no-unit = هذا العدد بلا وحدة، فاحذف «{ $typed }».
field-wrong-unit = ليست «{ $typed }» وحدة لهذا العدد. اكتبه بوحدة { $own }، أو بوحدة أخرى من نوعها.
check-units = يذكر المشروع وحدة لا تناسب مقدارها.
catalogue-inches = أقطار اسمية بالإنش

# The table's style

style = نمط الجدول
style-slope = بالميل S
style-k = بالمقاومة K
style-k-with-divisor = بالمقاومة K مع ⁦n·h/Q⁩
style-r-subtracted = بالمقاومة r مع طرح Δ
method-direction = الموجب مع عقارب الساعة
    .anticlockwise = الموجب عكس عقارب الساعة
method-sign = يُضاف Δ
    .subtracted = يُطرح Δ
method-divisor = ⁦n = { $divisor }⁩
method-passes = عدد التقريبات { $passes }
method-by-hand = مع التدوير في كل خطوة
method-and = ‏{ $first } · { $second }
method-details = الأعمدة وعدد التقريبات والتدوير وأسماء الحلقات
option-direction = الاتجاه الموجب
option-loss-by = الفواقد من
option-ratio = عمود النسبة
option-sign = التصحيح Δ
option-added = يُضاف
option-subtracted = يُطرح
option-fixed-passes = التوقف بعد عدد محدد من التقريبات
option-by-hand = تدوير كل خطوة كما في الحساب اليدوي
option-decimals = المنازل العشرية في { $symbol }
option-mirror = اقلب الرسم
option-usual-constants = استعمل ثوابت EPANET
hardy-cut-short = تتوقف الجداول بعد التقريب { $passes } كما طلبت. وما زال أكبر فرق بين غزارة وقيمتها المتوازنة { $gap }.
q-gravity = تسارع الجاذبية
q-friction-constant = ثابت العلاقة
q-flow-power = أس الغزارة والمعامل C
q-bore-power = أس القطر
q-pass-count = عدد التقريبات
quiz-signs = ‏{ $direction }.
    .subtracted = { $direction }، ويُطرح Δ من الغزارة.
import-plain = يعطي الجدول K بلا وحدات، فتُحل المسألة بأعداد مجردة وفق ⁦h = K·Q²⁩.
import-exercise = ليس في الجدول خزان ولا مناسيب، فيُفتح تمرينًا في هاردي كروس بغزارات داخلة.
storage-table-in-volumes = احسب الجدول بوحدة { $unit }
quiz-with-k = { $task } فواقد الأنبوب هي مقاومته مضروبةً في ⁦Q²⁩، والغزارة بوحدة ⁦{ $unit }⁩.
    .plain = { $task } فواقد الأنبوب هي مقاومته مضروبةً في ⁦Q²⁩.
