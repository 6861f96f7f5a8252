concept-well-water = What kind of water do wells and springs give?
concept-well-water-right = Ground water
concept-well-water-wrong-1 = Surface water
concept-well-water-wrong-2 = Collected rain
concept-well-water-wrong-3 = Desalinated water
concept-well-water-why = Wells and springs draw on water held in the ground.

concept-gravity = Why is gravity the most dependable way to supply a town?
concept-gravity-right = It needs no power
concept-gravity-wrong-1 = It needs no treatment
concept-gravity-wrong-2 = It loses no head
concept-gravity-wrong-3 = It suits any terrain
concept-gravity-why = A high source keeps delivering through a power cut.

concept-flat-town = A flat town lives on wells and has short power cuts. Which supply keeps its taps running?
concept-flat-town-right = Pumping with an elevated tank
concept-flat-town-wrong-1 = Direct pumping with larger pumps
concept-flat-town-wrong-2 = Direct pumping with wider mains
concept-flat-town-wrong-3 = Gravity straight from the wells
concept-flat-town-why = Water stored at a height keeps flowing while the pumps are stopped.

concept-house-connections = Which pipes supply the house connections?
concept-house-connections-right = Small distribution mains
concept-house-connections-wrong-1 = Primary feeders
concept-house-connections-wrong-2 = Secondary feeders
concept-house-connections-wrong-3 = The pumps’ delivery mains
concept-house-connections-why = Small mains follow every street, while feeders carry water to them.

concept-small-main-size = What usually decides the diameter of a small street main?
concept-small-main-size-right = The fire flow
concept-small-main-size-wrong-1 = The night flow
concept-small-main-size-wrong-2 = The average flow
concept-small-main-size-wrong-3 = The leakage flow
concept-small-main-size-why = A fire needs far more water than the street’s few houses do.

concept-four-times-flow = A feeder must carry four times the flow at the same velocity. Its diameter is multiplied by what?
concept-four-times-flow-right = 2
concept-four-times-flow-wrong-1 = 4
concept-four-times-flow-wrong-2 = 8
concept-four-times-flow-wrong-3 = 16
concept-four-times-flow-why = At a fixed velocity, the diameter grows as the square root of the flow.

concept-central-tank = Which layout puts a tank in the middle of each zone?
concept-central-tank-right = Radial
concept-central-tank-wrong-1 = Ring
concept-central-tank-wrong-2 = Grid
concept-central-tank-wrong-3 = Dead-end
concept-central-tank-why = In a radial layout, pipes run out from each tank like spokes.

concept-closed-branch = A pipe is closed in a dead-end network. Who loses water?
concept-closed-branch-right = Everyone downstream of it
concept-closed-branch-wrong-1 = Everyone upstream of it
concept-closed-branch-wrong-2 = Only the houses along it
concept-closed-branch-wrong-3 = Nobody: water goes round
concept-closed-branch-why = Each point has only one path from the source.

concept-why-iterate = Why does a grid need Hardy Cross when a dead-end network does not?
concept-why-iterate-right = Continuity alone cannot fix its flows
concept-why-iterate-wrong-1 = Continuity does not hold at its nodes
concept-why-iterate-wrong-2 = Its pipes have different diameters
concept-why-iterate-wrong-3 = Its nodes lie at different levels
concept-why-iterate-why = Water can split round a loop in many ways, and only one balances the head losses.

concept-health-hazard = Which pipe material is a health hazard?
concept-health-hazard-right = Lead
concept-health-hazard-wrong-1 = Cast iron
concept-health-hazard-wrong-2 = Concrete
concept-health-hazard-wrong-3 = Stainless steel
concept-health-hazard-why = Lead dissolves into drinking water.

concept-flexible-joints = Why are flexible joints preferred underground?
concept-flexible-joints-right = They follow the soil’s settlement
concept-flexible-joints-wrong-1 = They lower the friction loss
concept-flexible-joints-wrong-2 = They stop the pipe corroding
concept-flexible-joints-wrong-3 = They let trapped air escape
concept-flexible-joints-why = A joint that can turn a little does not crack when the soil moves.

concept-large-main = A 2,000 mm main will work at high pressure. Which material suits it?
concept-large-main-right = Protected steel
concept-large-main-wrong-1 = Concrete
concept-large-main-wrong-2 = Cast iron
concept-large-main-wrong-3 = Asbestos cement
concept-large-main-why = Steel takes high pressure and comes in sizes up to 2,500 mm, but must be protected from corrosion.

concept-high-point = Which valve belongs at each high point of a main?
concept-high-point-right = An air valve
concept-high-point-wrong-1 = A washout valve
concept-high-point-wrong-2 = A float valve
concept-high-point-wrong-3 = A non-return valve
concept-high-point-why = Air gathers at high points and would choke the flow.

concept-close-slowly = Why must a large valve be closed slowly?
concept-close-slowly-right = To avoid water hammer
concept-close-slowly-wrong-1 = To let sediment settle
concept-close-slowly-wrong-2 = To keep the meters accurate
concept-close-slowly-wrong-3 = To lower the friction loss
concept-close-slowly-why = Stopping the water suddenly sends a pressure wave along the pipe.

concept-running-back = Each time a pump stops, the main above it empties back into the well. Which valve has failed?
concept-running-back-right = The non-return valve
concept-running-back-wrong-1 = The float valve
concept-running-back-wrong-2 = The pressure-reducing valve
concept-running-back-wrong-3 = The air valve
concept-running-back-why = The non-return valve after a pump should shut as soon as the flow reverses.

concept-bedding = What does a buried pipe rest on?
concept-bedding-right = 15 cm of sand
concept-bedding-wrong-1 = 15 cm of large stones
concept-bedding-wrong-2 = A brick under each joint
concept-bedding-wrong-3 = The bare trench floor
concept-bedding-why = Sand spreads the load and keeps stones away from the pipe.

concept-cold-depth = Why are pipes laid deeper in cold regions?
concept-cold-depth-right = To keep them from freezing
concept-cold-depth-wrong-1 = To raise their pressure
concept-cold-depth-wrong-2 = To reach the ground water
concept-cold-depth-wrong-3 = To lower their friction
concept-cold-depth-why = A depth of 2 to 3 m puts the pipe below the frost.

concept-order-of-work = In which order is a new main finished?
concept-order-of-work-right = Join, test, backfill, disinfect
concept-order-of-work-wrong-1 = Test, join, backfill, disinfect
concept-order-of-work-wrong-2 = Disinfect, join, test, backfill
concept-order-of-work-wrong-3 = Join, backfill, disinfect, test
concept-order-of-work-why = Leaking joints must be seen before they are buried, and disinfection comes just before use.

concept-hydrant-checks = How often are hydrants checked as a routine?
concept-hydrant-checks-right = Every year
concept-hydrant-checks-wrong-1 = Every week
concept-hydrant-checks-wrong-2 = Every five years
concept-hydrant-checks-wrong-3 = Every ten years
concept-hydrant-checks-why = Hydrants are checked yearly, and valves every one or two years.

concept-leakage-share = A town produces 5,000 m³ and consumes 4,000 m³. What share of production leaks?
concept-leakage-share-right = 20 %
concept-leakage-share-wrong-1 = 25 %
concept-leakage-share-wrong-2 = 10 %
concept-leakage-share-wrong-3 = 80 %
concept-leakage-share-why = The 1,000 m³ lost is a fifth of the 5,000 produced.

concept-slow-meters = Customers’ meters read low, but the main meter is right. How does the calculated leakage compare with the truth?
concept-slow-meters-right = It is too high
concept-slow-meters-wrong-1 = It is too low
concept-slow-meters-wrong-2 = It is still right
concept-slow-meters-wrong-3 = It is always zero
concept-slow-meters-why = Water that was used but not recorded is counted as leakage.

concept-tank-fills = When does a tank’s balancing volume fill?
concept-tank-fills-right = When pumping exceeds use
concept-tank-fills-wrong-1 = When use exceeds pumping
concept-tank-fills-wrong-2 = When pumping equals use
concept-tank-fills-wrong-3 = When the pumps are stopped
concept-tank-fills-why = The tank stores whatever is pumped and not used.

concept-surplus-deficit = The largest cumulative surplus is 300 m³ and the largest cumulative deficit is 100 m³. What is the balancing volume?
concept-surplus-deficit-right = 400 m³
concept-surplus-deficit-wrong-1 = 300 m³
concept-surplus-deficit-wrong-2 = 200 m³
concept-surplus-deficit-wrong-3 = 100 m³
concept-surplus-deficit-why = The tank must span the whole swing, so the two are added.

concept-total-volume = A tank needs 400 m³ for balancing, 50 m³/h for a two-hour fire, and an emergency reserve by the 10 % rule. What is its volume?
concept-total-volume-right = 550 m³
concept-total-volume-wrong-1 = 540 m³
concept-total-volume-wrong-2 = 495 m³
concept-total-volume-wrong-3 = 500 m³
concept-total-volume-why = Balancing and fire make 500 m³, and 10 % of both adds 50.

concept-design-life = What is the shortest design life that the rules give a network?
concept-design-life-right = 40 years
concept-design-life-wrong-1 = 10 years
concept-design-life-wrong-2 = 20 years
concept-design-life-wrong-3 = 100 years
concept-design-life-why = A network is designed for 40 years or more.

concept-fittings = Why is 10 % added to pipe lengths in a first design?
concept-fittings-right = For losses in valves and fittings
concept-fittings-wrong-1 = For future growth in population
concept-fittings-wrong-2 = For leakage from the joints
concept-fittings-wrong-3 = For the flow of the hydrants
concept-fittings-why = The extra length stands in for the head lost in valves and fittings.

concept-design-flow = The average flow is 10 L/s, the peak factor 3 and the fire flow 25 L/s. What is the design flow?
concept-design-flow-right = 35 L/s
concept-design-flow-wrong-1 = 30 L/s
concept-design-flow-wrong-2 = 55 L/s
concept-design-flow-wrong-3 = 25 L/s
concept-design-flow-why = Average plus fire gives 35, which is larger than the peak of 30.

concept-head-in-kpa = About what pressure is a head of 30 m of water?
concept-head-in-kpa-right = 300 kPa
concept-head-in-kpa-wrong-1 = 30 kPa
concept-head-in-kpa-wrong-2 = 3 kPa
concept-head-in-kpa-wrong-3 = 3,000 kPa
concept-head-in-kpa-why = Every 10 m of water is about 100 kPa.

concept-greatest-pressure = Where and when is the pressure greatest in a network fed by a tank?
concept-greatest-pressure-right = At the lowest node, at rest
concept-greatest-pressure-wrong-1 = At the lowest node, at peak flow
concept-greatest-pressure-wrong-2 = At the highest node, at rest
concept-greatest-pressure-wrong-3 = At the highest node, at peak flow
concept-greatest-pressure-why = At rest no head is lost, and the lowest node lies deepest below the tank’s water.

concept-valley = A hilltop has just enough pressure, while the valley has 85 m against a limit of 60. What solves it?
concept-valley-right = A reducing valve above the valley
concept-valley-wrong-1 = A lower tank for the whole town
concept-valley-wrong-2 = Wider pipes down to the valley
concept-valley-wrong-3 = An air valve above the valley
concept-valley-why = A separate zone lowers the valley’s pressure and leaves the hilltop’s alone.

concept-higher-c = What does a higher Hazen-Williams C mean?
concept-higher-c-right = A smoother pipe
concept-higher-c-wrong-1 = A rougher pipe
concept-higher-c-wrong-2 = A longer pipe
concept-higher-c-wrong-3 = A thicker pipe wall
concept-higher-c-why = The smoother the pipe, the higher its C and the smaller its loss.

concept-slope = A pipe 500 m long has a friction slope of 4 ‰. What is its head loss?
concept-slope-right = 2 m
concept-slope-wrong-1 = 4 m
concept-slope-wrong-2 = 8 m
concept-slope-wrong-3 = 20 m
concept-slope-why = It loses 4 m per kilometre over half a kilometre.

concept-largest-loss = Which change, made alone, raises a pipe’s head loss the most?
concept-largest-loss-right = Halving the diameter
concept-largest-loss-wrong-1 = Doubling the flow
concept-largest-loss-wrong-2 = Doubling the length
concept-largest-loss-wrong-3 = Halving the coefficient C
concept-largest-loss-why = Half the diameter gives 29 times the loss, while none of the others gives more than 3.6.

concept-balanced-loop = What sums to zero round a balanced loop, counting signs?
concept-balanced-loop-right = The head losses
concept-balanced-loop-wrong-1 = The pipe flows
concept-balanced-loop-wrong-2 = The velocities
concept-balanced-loop-wrong-3 = The friction slopes
concept-balanced-loop-why = A node has only one head, so going round the loop must bring you back to it.

concept-same-correction = Why is the same Δ added to every pipe of a loop?
concept-same-correction-right = To keep every node in balance
concept-same-correction-wrong-1 = To make all the flows equal
concept-same-correction-wrong-2 = To make all the losses equal
concept-same-correction-wrong-3 = To keep every flow positive
concept-same-correction-why = At each node, as much extra flow arrives as leaves.

concept-why-repeat = Why is one correction usually not exact, even with a single loop?
concept-why-repeat-right = The term in Δ² was dropped
concept-why-repeat-wrong-1 = Continuity was broken by Δ
concept-why-repeat-wrong-2 = The ground levels were ignored
concept-why-repeat-wrong-3 = The clockwise sign was arbitrary
concept-why-repeat-why = The formula follows the tangent to the loss curve, not the curve itself.
