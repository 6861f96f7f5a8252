import-heading = فتح { $file }
import-reading = تجري قراءة الملف
import-accept = فتحه مشروعًا جديدًا
import-encoding = الترميز، إن بدت الحروف خاطئة
import-delimiter = الفاصل بين الخلايا: { $delimiter }
import-table = { $kind }: { $rows }
import-first-rows = الصفوف الأولى من الملف
import-not-used = غير مستعمل
import-untouched = لم يتغيّر شيء في مشاريعك.
import-too-large = الحجم أكبر من ⁦{ $megabytes } MB⁩، وهو أقصى ما يفتحه سبيل.
import-unreadable = لم يستطع المتصفح قراءة هذا الملف. لعلّه مجلد، أو لعلّه نُقل.

import-laid-out = لا تكفي إحداثيات العقد، فرُتّب رسم الشبكة آليًّا من دون تغيير أطوالها.
import-nodes-added = أُضيفت العقد التي لا تذكرها إلا الأنابيب بمنسوب صفر ومن دون سحب، وعددها { $count }.
import-tank-assumed = لم يُحدَّد خزان، فاعتُبرت العقدة { $node } هي الخزان. لتغيير ذلك انقر على عقدة واختر نوعها.
import-lengths-drawn = لم تُعطَ أطوال هذه الأنابيب، فقيست بين عقدها: { $pipes }.
import-lengths-assumed = لم تُعطَ أطوال هذه الأنابيب، فافتُرض ⁦{ $value } { $unit }⁩: { $pipes }.
import-diameters-assumed = لم تُعطَ أقطار هذه الأنابيب، فافتُرض ⁦{ $value } { $unit }⁩: { $pipes }.
import-coefficient-assumed = لم يُعطَ معامل احتكاك لهذه الأنابيب، فافتُرض { $value } ({ $law }): { $pipes }.
import-k-units = أُخذت K كما كُتبت، للعلاقة ⁦h = K·Q²⁩ والغزارة بوحدة ⁦m³/s⁩. إن كانت لغزارة بوحدة ⁦L/s⁩ فاضربها بمليون.
import-law-chosen = في الجدول معاملات لأكثر من علاقة احتكاك. العلاقة المستعملة: { $law }.
import-demand-wins = لهذه العقد غزارة مسحوبة وسكان أو مساحة معًا، فأُخذت الغزارة وحدها: { $nodes }.
import-density-assumed = لهذه العقد مساحة من دون كثافة، فافتُرضت { $value } نسمة في الهكتار: { $nodes }.
import-growth-assumed = أُعطي التزايد واستهلاك الفرد والذروة قيمًا معتادة. أدخل قيمك في أول مرحلتين من الدرس.
import-no-demand = لا تسحب أي عقدة ماءً بعد. أدخل الغزارات المسحوبة في جدول العقد.

import-heading-skipped = تُرك أول صف ملصق لأنه عنوان، ومعه أي وحدة يذكرها.
import-paste-too-big = يتجاوز الملصَق حدود الجدول (الصفوف من هنا: { $rows }، الأعمدة: { $columns }). لإضافة صفوف، الصقها مع أسمائها في العمود الأول.
import-pasted-cell = الصف الملصق { $row }، «{ $value }»: { $cause }
