q-equivalent-length = الطول المكافئ
q-equivalent-diameter = القطر المكافئ
q-large-diameter = قطر الأنبوب الكبير
q-small-diameter = قطر الأنابيب الصغيرة
q-small-pipes = عدد الأنابيب الصغيرة
