## Population

q-census-year = Census year
q-design-year = Design year
q-growth = Growth per period
q-period = Length of a period
q-periods = Number of periods
q-area = Area
q-density = Density
q-plots = Plots
q-household = Persons per plot
q-census-population = Census population
q-design-population = Design population

## Peak flow

q-use-per-person = Use per person
q-peak-share = Peak hour's share of the day
q-daily-use = Average daily use
q-peak-flow = Peak hourly flow
q-design-flow = Design flow
q-loss-factor = Factor for losses
q-count = Count
q-use-per-unit = Use per unit
q-facility-use = Facilities' use
q-facilities-adopted = Facilities' total as adopted
q-domestic-use = Domestic use
q-average-day = Average day
q-average-flow = Average flow
q-day-factor = Daily peak factor
q-max-day = Maximum day
q-max-day-hour = Average hour of the maximum day
q-alpha = Comfort factor
q-beta = Population factor
q-hour-factor = Hourly peak factor
q-peak-factor = Overall peak factor
q-peak-hour = Peak hour
q-design-hour-factor = Hourly factor in the design flow
q-kuichling = Fire flow by Kuichling
q-fire-flow = Fire flow

## Distribution and diameters

q-spread-flow = Flow spread along the pipes
q-serving-length = Length of the serving pipes
q-specific-flow = Specific flow
q-route-flow = Route flow
q-zone-flow = Flow of its zones
q-given-demand = Given demand
q-demand = Demand
q-supply = Supply from the tank
q-assumed-flow = Assumed flow
q-inflow = Enters
q-outflow = Leaves
q-imbalance = Balance
q-length = Length
q-diameter = Diameter
q-velocity = Velocity
q-least-velocity = Least velocity
q-most-velocity = Greatest velocity
q-design-velocity = Design velocity
q-needed-bore = Bore needed
q-suggested-diameter = Suggested size
q-sized-diameter = Diameter found
q-present-cost = Cost of the present pipes
q-sized-cost = Cost of the pipes found
q-saving = Saving

## Hardy Cross

q-hazen-williams-c = Hazen-Williams coefficient
q-friction-factor = Friction factor
q-roughness = Roughness
q-manning-n = Manning's n
q-resistance = Resistance
q-exponent = Exponent
q-viscosity = Kinematic viscosity
q-reynolds = Reynolds number
q-fittings = Allowance for fittings
q-minor-loss = Minor loss coefficient
q-chart-c = C of the chart
q-chart-slope = Slope read from the chart
q-chart-factor = Correction for C
q-divisor = Divisor
q-tolerance = Stopping limit
q-earlier-flow = Flow when the pass opened
q-opening-flow = Flow before the correction
q-slope = Hydraulic slope
q-loss = Head loss
q-loss-ratio = Loss over flow
    .with-divisor = n times loss over flow
q-loss-sum = Sum of the losses
q-ratio-sum = Sum of loss over flow
    .with-divisor = Sum of n times loss over flow
q-closure = Closure error
q-correction = Correction
q-neighbour-correction = Correction from the neighbouring loop
q-pass-correction = { q-correction }
q-corrected-flow = Corrected flow
q-head-drop = Difference between the sources' heads
q-pump-shutoff = Pump head at no flow
q-pump-droop = Fall of the pump curve
q-final-flow = Last flow of the tables
q-balanced-flow = Flow by the gradient method
q-flow-gap = Difference

## Heights and pressures

q-level = Ground level
q-tank-level = Ground level at the tank
q-storeys = Storeys
q-least-pressure = Required pressure head
    .pressure = Required pressure
q-most-pressure = Greatest allowed pressure head
    .pressure = Greatest allowed pressure
q-pipe-loss = { q-loss }
q-path-loss = Losses on the way
q-needed-height = Height needed
q-lecture-height = Height by the farthest and the highest
q-critical-height = Height by the critical node
q-tower = Tank height
q-water-height = Height of the water above the ground
q-head = Head
q-pressure = Pressure head
    .pressure = Pressure
q-resting-pressure = Pressure head at rest
    .pressure = Pressure at rest
q-lowest-pressure = Lowest pressure head
    .pressure = Lowest pressure
q-highest-pressure = Highest pressure head
    .pressure = Highest pressure
q-flow = Flow

## Tank volume

q-use-percent = Use
q-use-rate = { q-use-percent }
q-use-volume = { q-use-percent }
q-used = Volume used
q-used-percent = Share used
q-day-total = The day's use
q-day-total-percent = { q-day-total }
q-pumping-hours = Pumping hours
q-pump-rate = Pump rate
q-pump-rate-percent = { q-pump-rate }
q-pumped = Pumping
q-pumped-percent = { q-pumped }
q-stored = Stored
q-stored-percent = { q-stored }
q-cumulative = Cumulative
q-cumulative-percent = { q-cumulative }
q-surplus = Largest surplus
q-surplus-percent = { q-surplus }
q-deficit = Largest deficit
q-deficit-percent = { q-deficit }
q-balancing-percent = Balancing share of the day
q-balancing-volume = Balancing volume
q-drawn-volume = Balancing volume from the drawing
q-drawn-percent = Balancing share from the drawing
q-gap-alpha = Gap below the use curve
q-gap-beta = Gap above the use curve
q-cumulative-use = Used since midnight
q-cumulative-pumping = Pumped since midnight
q-stated-supply = Stated supply
q-fire-hours = Duration of the fire
q-fire-volume = Fire reserve
q-emergency-share = Emergency share
q-mains = Supply mains
q-outage = Length of the outage
q-emergency-volume = Emergency reserve
q-volume-sum = Sum of the three
q-total-volume = Tank volume

## Tank design

q-tank-diameter = Tank diameter
q-floor-area = Floor area
q-water-depth = Water depth
q-freeboard = Freeboard
q-wall-height = Wall height
q-proportion = Proportion
q-fire-depth = Depth of the fire reserve
q-inlet-velocity = Design velocity of the inlet
q-overflow-velocity = Design velocity of the overflow
q-fill-time = Time to fill
q-drain-time = Time to drain
q-outer-diameter = Outer diameter
q-bore = Bore
q-pipe-count = Number of pipes
q-outlet-peak-velocity = Velocity in the outlet at the peak hour
q-main-length = Length of the rising main
q-friction-loss = Friction loss
q-fittings-loss = Loss in fittings
q-ground-volume = Volume of the ground tank
q-ground-diameter = Diameter of the ground tank
q-ground-depth = Depth of the ground tank
q-lift = Static lift
q-total-head = Total pump head
q-efficiency = Pump efficiency
q-power = Pump power

## Cost

q-quantity = Quantity
q-pipe-quantity = { q-length }
q-price = Unit price
q-amount = Amount
q-works = Cost of the works
q-contingency-share = Contingency rate
q-fees-share = Fees rate
q-contingency = Contingency
q-fees = Consultancy fees
q-total-cost = Total cost
q-position = Position
q-emitter = Emitter coefficient

## Units and places

unit-hours = h
unit-years = years
unit-persons = persons
unit-persons-per-hectare = persons/ha
unit-litres-per-person-day = L/person/day
unit-litres-per-day = L/day
unit-cubic-metres-per-day = m³/day
place-of = { $what }, { $place }
place-node = { $what }, node { $node }
place-pipe = { $what }, pipe { $pipe }
place-first-table = { $what }, with the first table's losses
place-table = { $what }, loop { $name }, pass { $pass }
place-loop = { $what }, loop { $name }
