tables-encoding-arabic = العربية ({ $label })
tables-encoding-western = الفرنسية والإنجليزية ({ $label })

tables-paste-too-long = النص الملصق أطول من بيانات يوم واحد. انسخ عمود الاستهلاك وحده.
tables-paste-no-numbers = لا توجد أعداد في النص الملصق.
tables-paste-many-columns = في النص الملصق أكثر من سلسلة أعداد ({ $count }). انسخ عمود الاستهلاك أو صفّه وحده.
tables-paste-bad-number = القيمة الملصقة رقم { $place }، «{ $value }»، ليست عددًا.
tables-paste-negative = القيمة الملصقة رقم { $place } هي { $value }، والاستهلاك لا يكون سالبًا.
tables-paste-gap = القيمة الملصقة رقم { $place } فارغة. اكتب صفرًا حيث لا يوجد استهلاك.
