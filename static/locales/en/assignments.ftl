q-student-number = Number
q-marks = Marks
q-total-mark = Total

# The teacher's form.
assignment-new = A new assignment
assignment-lead = Turn the project that is chosen above into an assignment. Each student gets their own numbers, works offline, and hands in a small file or a message.
assignment-title = Title
assignment-statement = Your statement of the problem. Sabil adds the drawing and each student's data.
assignment-stages = Stages to be worked
assignment-varied = Inputs that vary with the student's number
assignment-by = ± { $percent } %
assignment-by-how-much = How much this varies: { $what }
assignment-questions = Add Sabil's own questions (chosen: { $count })
assignment-give-formulas = Give the formulas. Hardy Cross gives only its law of friction.
assignment-allow-checking = Students may check their cells and ask for hints before they hand in
assignment-not-secure = This is not a secure exam. The assignment holds all that is needed to find its answers, and a student can type any name.
assignment-make = Make the assignment
assignment-checking = Checking each student's problem…
assignment-no-title = Give the assignment a title.
assignment-too-wordy = The title may have at most { $title } characters, and the statement { $statement }.
assignment-no-work = Choose at least one stage or one question.
assignment-bad-count = The class size must be a whole number from 1 to { $most }.
assignment-too-large = This network is too large to work by hand. An assignment may have at most { $most } pipes.
assignment-in-stage = “{ $stage }” cannot be set. { $cause }
assignment-nothing-to-work = In this project it has nothing to work out by hand.
assignment-too-long = It has more than { $most } cells, or some that have no value.
assignment-no-variant = Sabil found no sensible problem for student { $student }. Let the inputs vary by less. The last try gave this: { $cause }
assignment-no-pressure = A node has a negative pressure.
assignment-odd-speed = The fastest pipe runs at { $speed }, which is far from your own project's.
assignment-made = The assignment is ready. Each student's problem was solved and checked. Students: { $students }.
assignment-made-alike = The assignment is ready. No input varies, so every student has the same numbers in your problem. Students: { $students }.
assignment-made-with-repeats = The assignment is ready, but some students share their numbers. Different problems: { $different }. Students: { $students }. For more, let more inputs vary.

# Handing out.
assignment-code = Assignment { $code }
assignment-hand-out = Hand out
assignment-mark = Mark the hand-ins
assignment-unsaved = This browser's storage is full or switched off. Download the assignment's file now: you need it to mark the hand-ins.
assignment-on-devices = On phones and computers
assignment-on-devices-about = The copy of Sabil opens straight at the assignment, with no connection. Send it in a message or on a USB stick. The small file is for students who have Sabil. Keep one of the two, so that you can mark on any device.
assignment-save-copy = Sabil with the assignment
assignment-save-file = The assignment's file
assignment-try = See it as a student
assignment-no-copy = The file sabil.html could not be fetched. Try again with a connection, or open this assignment in sabil.html and save the copy from there.
assignment-on-paper = On paper
assignment-students = Students { $from } to { $to }
assignment-in-moodle = Each part becomes a question of its own, with all the data that it needs. Moodle marks the final answers only. Variants of each: { $count }.

# The list, and opening one.
assignment-yours = Assignments from your teacher
assignment-open = Open an assignment's file
assignment-remove = Remove “{ $title }”
assignment-remove-ask = Remove “{ $title }” from this device, with the work on it and its hand-ins? This cannot be undone.
assignment-not-here = This assignment is not on this device. Open its file or its link again.
assignment-not-ours = This is not the file of a Sabil assignment. Nothing was changed.
assignment-newer = This assignment was made by a newer Sabil. Update Sabil, then open it again.
assignment-damaged = This assignment is cut short or damaged. Ask for it again.
project-is-assignment = This is an assignment, not a project. Open it at the foot of the quiz's first page.

# The student's pages.
assignment-your-name = Your name
assignment-your-number = Your number in the class, from 1 to { $most }
assignment-number-why = Your teacher gives you the number, and it decides your data. Your work is kept on this device as you type.
assignment-bad-number = Your number must be a whole number from 1 to { $most }. Ask your teacher for it.
assignment-ask-passes = Correct the first flows by Hardy Cross. Passes: { $passes }. Order of the loops: { $order }. { $sign }, and n = { $divisor }.
assignment-fill-in = Fill in the empty cells. A cell takes a calculation too, such as 800×3.75÷1000.
assignment-sizes = Choose each size from these bores, in { $unit }: { $sizes }.
assignment-earlier = A dashed cell holds your own answer from an earlier part, and is marked there.
assignment-either-direction = Take either way round a loop as positive, and keep to it.
assignment-hand-in = Hand in
assignment-unreadable = Cells that cannot be read: { $count }
assignment-as-number = You hand in as student { $number }.
assignment-no-name = Write your name, and your hand-in will appear here.
assignment-how-to-send = Send your teacher the file, or copy the text into a message. Both hold your entries as they stand now. If you change one, hand in again.
assignment-save-hand-in = Save my hand-in
assignment-copy-hand-in = Copy it as text
assignment-long-text = This text may be too long for one message. Send the file.

# Taking the hand-ins in.
hand-in-lead = Drop all the hand-ins here, choose their files, or paste the messages. A whole saved chat will do. Sabil marks each one again from its entries.
hand-in-paste = Hand-ins that came as messages
hand-in-choose = Choose files
hand-in-take-text = Take in the text
hand-in-pasted = The pasted text
hand-in-stored = Kept on this device
hand-in-from = { $source }: { $told }
hand-in-taken = Hand-ins taken in: { $count }.
hand-in-none = There is no hand-in in it.
hand-in-damaged = The hand-in after the words “{ $line }” is cut short or damaged. Ask for it again.
hand-in-newer = The hand-in after the words “{ $line }” was made by a newer Sabil. Update Sabil, then take it in again.
hand-in-foreign = The hand-in of { $name } (no. { $number }) is for another assignment, { $code }. It was left out.
hand-in-no-such-number = The hand-in of { $name } has the number { $number }, which this class does not have. It was left out.
hand-in-repeated = The hand-in of { $name } (no. { $number }) is here already. It counts once.
hand-in-older = There is a later hand-in from { $name } (no. { $number }), so this one was left out.
hand-in-replaces = There was an earlier hand-in from { $name } (no. { $number }). This one takes its place.
hand-in-shared-number = Number { $number } was used by both { $name } and { $other }. Both are marked.
hand-in-shared-name = The name { $name } has two numbers, { $number } and { $other }. Both are marked.
hand-in-unsaved = This browser's storage is full or switched off, so these hand-ins last only until the page closes. Keep their files.

# The class's report.
report-summary = Handed in: { $count } of { $students }. Mean mark: { $mean } %.
report-marks = Marks
report-cells = Wrong cells
report-mistakes = Mistakes
report-project = Show the class, with no names
report-close = Close
report-band = { $from } to { $to } %
report-percent = { $percent } %
report-students = Students: { $count }
report-cell-in = { $part }: { $cell }
report-counts-in = { $part }: how many students got each cell wrong
report-case-at = One case is at “{ $cell }”.
report-case = One student was told this at “{ $cell }”: { $told }
report-no-cells = No cell was wrong.
report-no-mistakes = No mistake could be named.
report-score = { $part }: { $earned } of { $total }
report-mistake-at = { $mistake }, at “{ $cell }”
report-name = Name
report-out-of = { $part }: full marks
report-first-mistake = First mistake
report-csv = Marks as CSV
report-excel = Marks for Excel
report-remove = Remove this hand-in
report-missing = Nothing has come from these numbers: { $numbers }.
report-weights = Each cell is one mark, and every part weighs the same in the total. Tap a student to see their marked sheets.
