tables-encoding-arabic = Arabic ({ $label })
tables-encoding-western = French and English ({ $label })

tables-paste-too-long = The pasted text is too long for one day. Copy only the column of use.
tables-paste-no-numbers = The pasted text holds no numbers.
tables-paste-many-columns = The pasted text holds several series of numbers ({ $count }). Copy only the column or row of use.
tables-paste-bad-number = Pasted value { $place }, “{ $value }”, is not a number.
tables-paste-negative = Pasted value { $place } is { $value }, but use cannot be negative.
tables-paste-gap = Pasted value { $place } is empty. Write 0 where no water is used.
