# A slip, told in the student's own numbers. $entry is what they typed.
slip-quoted = “{ $name }”
slip-number = { $name } ({ $value })
slip-sign = Your { $entry } has the right size and the wrong sign.
slip-unit = Your { $entry } is right in { $unit }, but this cell is in { $own }.
slip-too-large = Your { $entry } is { $times } times too large. Check the decimal point and the units.
slip-too-small = Your { $entry } is { $times } times too small. Check the decimal point and the units.
slip-term-left-out = Your sum leaves out { $term }.
slip-term-sign = Your sum takes { $term } with the wrong sign.
slip-term-twice = Your sum counts { $term } twice.
slip-root = You get { $entry } if you take no root of { $base }.
slip-power = You get { $entry } if you do not raise { $base } to the power { $power }.
slip-conversion = You get { $entry } if you leave out the { $factor } that converts the units.
slip-conversion-backwards = You get { $entry } if you use the { $factor } that converts the units the wrong way round.
slip-upside-down = You have divided { $bottom } by { $top }. It goes the other way up.
slip-digits = Two neighbouring digits of your { $entry } have changed places.
slip-misread = You have taken { $taken } where the formula needs { $meant }.
slip-column = You have worked with the column “{ $taken }” where the formula needs “{ $meant }”.
slip-miscopied = Your { $entry } belongs in “{ $other }”.
slip-result-rounded = Your { $entry } is rounded too much. Keep as many figures as the other cells have.
slip-terms-rounded = You get { $entry } if you round the terms before you add them.
slip-rounded = You get { $entry } if you round { $value } to { $rounded } first.
slip-factor = You get { $entry } if you leave { $factor } out of the formula.
slip-mistyped = You get { $entry } if you key in { $typed } for { $meant }.

# A way of working that differs from the table's, and is right.
habit-unit = You used { $unit } where the table uses { $own }. You kept to it, so it earns full marks.
habit-times-divisor = You wrote n·h/Q where the table has h/Q. That earns full marks, as long as you do not divide by n again.
habit-without-divisor = You wrote h/Q where the table has n·h/Q. That earns full marks, as long as you divide by n when you find Δ.
habit-volumes = You worked in volumes where the table uses percent of the day. You kept to it, so it earns full marks.
habit-signed-slope = You gave S the sign of its flow. You kept to it, so it earns full marks.
habit-other-direction = You took the other way round a loop as positive. You kept to it, so it earns full marks.

# A calculation that is typed into a cell.
sum-too-long = A calculation may have at most { $most } characters.
sum-too-deep = A calculation may have at most { $most } brackets, roots and powers inside one another.
sum-unfinished = The calculation is not finished.
sum-brackets = The brackets do not match.
sum-no-value = This has no value. It divides by zero, takes the root of a negative number, or is too large.
key-plus = Plus
key-minus = Minus
key-times = Times
key-divide = Divided by
key-power = To the power
key-root = Square root
key-open = Open a bracket
key-close = Close the bracket
key-pi = Pi
