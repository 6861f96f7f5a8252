# Saved projects hold these ids, so they are never renamed or removed.

example-lecture = The network lecture
example-lecture-credit = After student notes of an Arabic water-supply lecture. The layout is rebuilt from its lengths and flows.
example-tank = The tank lecture
example-tank-credit = After student notes of an Arabic lecture on storage tanks, with the hourly pattern and the design rules of the Ouargla study.
example-omdurman = Omdurman: Dar Al-Salam
example-omdurman-credit = After a 2014 graduation study of Dar Al-Salam block 1, Sudan University of Science and Technology.
example-omdurman-zone-1 = Zone 1
example-omdurman-zone-2 = Zone 2
example-omdurman-currency = Sudanese pounds
example-ouargla = Ouargla: Mekhadma
example-ouargla-credit = After an Algerian graduation study of the Mekhadma district of Ouargla.
example-ouargla-district = Mekhadma
example-ouargla-as-printed = As printed: 6.25
example-ouargla-as-meant = As meant: 1.5

## The lectures

note-lecture-periods = The lecture calls T years. It counts periods of ten years, the time over which R is given.
note-lecture-flows = Two flows are miscopied into the diameter table, with their digits changed.
note-lecture-swapped = The diameters and velocities of pipes 8 and 9 are swapped on the page.
note-lecture-velocity = The lecture reads its velocities from a chart, and this reading is low. The pipe is really above the limit of 1.5 m/s.
note-lecture-rounded-correction = The lecture rounds this correction, so its later flows differ in the last figure.
note-lecture-sign = The loss in pipe 7 is printed without its minus, though the sum uses it rightly. Its corrected flow is miscopied.
note-lecture-carried = The lecture opens pass 2 with the flows that loop I gave pipes 3 and 4. Loops II and III have corrected them since, and the latest values must be carried.
note-lecture-lowest = The subtraction slips by one metre. The greatest pressure also comes at rest, not at the peak hour.
note-lecture-paths = The first table is not yet balanced, so its losses depend on the path: with the lecture's data, D to A loses 9.23 m by pipes 6, 5, 1 and 7.97 m by pipes 7, 4, 1. The larger is the safe one.
note-lecture-cases = The lecture stops at the tank's height. These cases, and the fire flow of 17 L/s, are added here.
note-lecture-storage = The lecture gives no hourly use. Assumed here: a maximum day of 1.25 average days and the pattern with a peak factor of 2.5, which together give its Z = 0.13; a fire flow of 50 L/s for 2 hours; and 10 % for emergencies.
note-lecture-tank = The volume and the tower come from the earlier stages. The rules are the Ouargla study's. The design velocities, the main, its roughness, the ground tank's diameter and the pump's efficiency are assumed.
note-tank-data = The lecture's own numbers are a sketch that does not add up. Assumed here: the standard pattern with a peak factor of 1.5, a maximum day of 2400 m³, and a fire flow of 17 L/s.
note-tank-design = The tank lecture stops at the volume. The rules here are the Ouargla study's. The tower, the main, its roughness, the ground tank's diameter and the pump's efficiency are assumed.

## Omdurman

note-omdurman-loss-factor = The factor is printed once as 1.4. The study's results use 1.45.
note-omdurman-fire = The study labels its fire flow of 14,069 as L/s. Kuichling's formula gives litres per minute.
note-omdurman-at-d = As in the study, the flow of both zones is taken out at D. The short pipe from the source O is not drawn to scale.
note-omdurman-bores = The study chooses HDPE pipes of 110 and 160 mm and takes those sizes as bores. The catalogue's other sizes and their prices are assumed.
note-omdurman-rounding = The study rounds each row before summing.
note-omdurman-second-pass = In pass 2 the study reads its chart again, and miscopies h/Q for AB (0.008 for 0.087) and h for HB (4.536 for 0.227). The second slip spoils its final flows.
note-omdurman-last-sign = The study's last correction, 0.14 in loop 1 of pass 3, should be negative.
note-omdurman-limits = The pressure limits and the fire flow of 17 L/s are assumed.
note-omdurman-pressures = The study subtracts the slope, in m per km, as if it were the loss in m. Where two paths disagree, it keeps the larger pressure.
note-omdurman-quantities = These are the study's quantities. They include the street mains, which are not drawn.
item-trench-and-lay = Trenching and laying,
item-supply = Pipe supply,
item-pressure-test = Pressure test,
item-valve = Valve,
item-manhole = Manhole,
item-tee = Tee,
item-flange-adaptor = Flange adaptor,
item-washout = Washout
item-pressure-tapping = Pressure tapping
item-meter = Meter,

## Ouargla

note-ouargla-facilities = The study's total leaves out mosque 1, and the clinic's row is miscopied. All its later figures use the printed total, so it is adopted here.
note-ouargla-design-flow = The study multiplies by 6.25, which is the peak hour's percentage of the day and stands for a factor of 1.5. It gets 271.35 L/s where 65.1 was meant, so its pipes are far too large. Switch the factor above, then look at the velocities.
note-ouargla-drawing = The study gives no coordinates, so the drawing is a diagram and not to scale. The feeder R-1 serves nobody on its way.
note-ouargla-pipe-41 = Pipe 41 has no row in the study. Its size follows from the bill of quantities.
note-ouargla-roughness = The study gives no roughness. Darcy-Weisbach with 0.01 mm is assumed, which reproduces its velocities.
note-ouargla-flat = The study gives no ground levels, so the ground is assumed flat. The 22 m tower then gives four storeys their 26 m only when the tank is nearly full.
note-ouargla-velocities = The study's other 93 velocities agree with these within 0.015 m/s. These two do not.
note-ouargla-fire = The study says that the pressure rises during a fire. More flow means more loss, so it falls.
note-ouargla-surplus = The study's volume formula shows 266.91 for the surplus of 375.12 m³. Its total uses the right figure.
note-ouargla-outlet = A slip in the square root. The pipe chosen is the same.
note-ouargla-reynolds = The study's own velocity, bore and viscosity do not give its printed Reynolds number.
note-ouargla-head = The printed lift is half a metre short of the study's own figures, and the printed total is less than the lift.
note-ouargla-efficiency = The pump's efficiency is assumed.
note-ouargla-quantities = The study's bill counts 335 m of 90 mm pipe as 75 mm. It also prints 360 for the size 630.
facility-kindergarten = Kindergarten
facility-primary-school = Primary school
facility-middle-school = Middle school
facility-secondary-school = Secondary school
facility-bank = Bank
facility-hospital = Hospital
facility-police-station = Police station
facility-agriculture-office = Agriculture office
facility-clinic = Clinic
facility-customs-school = Customs school
facility-mosque = Mosque
facility-public-bath = Public bath
facility-shops = Shops
facility-youth-hostel = Youth hostel
facility-distance-learning-centre = Distance-learning centre
facility-vocational-centre = Vocational centre
facility-teachers-house = Teachers' house
facility-youth-centre = Youth centre
facility-youth-staff-institute = Youth staff institute
per-pupil = pupil
per-employee = employee
per-worshipper = worshipper
per-room = room
