# A slip, told in the student's own numbers. $entry is what they typed.
slip-quoted = «{ $name }»
slip-number = ‏{ $name } ({ $value })
slip-sign = جوابك { $entry } صحيح المقدار، لكن إشارته خاطئة.
slip-unit = جوابك { $entry } صحيح بوحدة ⁦{ $unit }⁩، لكن هذه الخانة بوحدة ⁦{ $own }⁩.
slip-too-large = جوابك { $entry } هو الجواب الصحيح مضروبًا في { $times }. راجع الفاصلة العشرية والوحدات.
slip-too-small = جوابك { $entry } هو الجواب الصحيح مقسومًا على { $times }. راجع الفاصلة العشرية والوحدات.
slip-term-left-out = أغفلت في مجموعك { $term }.
slip-term-sign = أخذت في مجموعك { $term } بإشارة خاطئة.
slip-term-twice = حسبت في مجموعك { $term } مرتين.
slip-root = تحصل على { $entry } إذا لم تأخذ جذر { $base }.
slip-power = تحصل على { $entry } إذا لم ترفع { $base } إلى القوة { $power }.
slip-conversion = تحصل على { $entry } إذا أغفلت معامل تحويل الوحدات { $factor }.
slip-conversion-backwards = تحصل على { $entry } إذا استعملت معامل تحويل الوحدات { $factor } في الاتجاه المعاكس.
slip-upside-down = قسمت { $bottom } على { $top }، والصحيح هو العكس.
slip-digits = في جوابك { $entry } رقمان متجاوران تبادلا موضعيهما.
slip-misread = أخذت { $taken }، والعلاقة تحتاج إلى { $meant }.
slip-column = استعملت العمود «{ $taken }»، والعلاقة تحتاج إلى «{ $meant }».
slip-miscopied = جوابك { $entry } هو قيمة الخانة «{ $other }».
slip-result-rounded = جوابك { $entry } مدوَّر أكثر مما ينبغي. احتفظ بعدد الأرقام الذي في الخانات الأخرى.
slip-terms-rounded = تحصل على { $entry } إذا دوّرت الحدود قبل جمعها.
slip-rounded = تحصل على { $entry } إذا بدأت بتدوير { $value } إلى { $rounded }.
slip-factor = تحصل على { $entry } إذا أسقطت { $factor } من العلاقة.
slip-mistyped = تحصل على { $entry } إذا أدخلت { $typed } بدل { $meant }.

# A way of working that differs from the table's, and is right.
habit-unit = استعملت الوحدة ⁦{ $unit }⁩، والجدول يستعمل ⁦{ $own }⁩. وقد التزمت بها، فلك العلامة كاملة.
habit-times-divisor = كتبت ⁦n·h/Q⁩ مكان ⁦h/Q⁩ في الجدول. لك العلامة كاملة، على ألّا تقسم على n مرة أخرى.
habit-without-divisor = كتبت ⁦h/Q⁩ مكان ⁦n·h/Q⁩ في الجدول. لك العلامة كاملة، على أن تقسم على n عند حساب Δ.
habit-volumes = حسبت بالحجوم، والجدول يستعمل النسب المئوية من اليوم. وقد التزمت بذلك، فلك العلامة كاملة.
habit-signed-slope = أعطيت الميل S إشارة غزارته، والتزمت بذلك، فتنال العلامة كاملة.
habit-other-direction = اعتمدت الاتجاه المعاكس حول الحلقة اتجاهًا موجبًا. وقد التزمت به، فلك العلامة كاملة.

# A calculation that is typed into a cell.
sum-too-long = الحد الأقصى لعدد الرموز في العملية الحسابية هو { $most }.
sum-too-deep = الحد الأقصى لعدد الأقواس والجذور والقوى المتداخلة في العملية الحسابية هو { $most }.
sum-unfinished = العملية الحسابية غير مكتملة.
sum-brackets = أقواس الفتح والإغلاق غير متطابقة.
sum-no-value = لا نتيجة لهذه العملية: ففيها قسمة على صفر، أو جذر لعدد سالب، أو عدد كبير جدًا.
key-plus = زائد
key-minus = ناقص
key-times = ضرب
key-divide = قسمة
key-power = رفع إلى قوة
key-root = جذر تربيعي
key-open = فتح قوس
key-close = إغلاق القوس
key-pi = باي
