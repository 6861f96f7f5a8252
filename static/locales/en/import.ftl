import-heading = Opening { $file }
import-reading = Reading the file
import-accept = Open as a new project
import-encoding = Encoding, if the letters look wrong
import-delimiter = Between the cells: { $delimiter }
import-table = { $kind }: { $rows }
import-first-rows = The file's first rows
import-not-used = Not used
import-untouched = Your projects are untouched.
import-too-large = This is larger than the { $megabytes } MB that Sabil opens.
import-unreadable = The browser could not read this file. It may be a folder, or it may have been moved.

import-laid-out = Too few nodes have coordinates, so the network was laid out automatically. Its lengths are unchanged.
import-nodes-added = Nodes that only the pipes name were added at level 0, with no demand: { $count } in all.
import-tank-assumed = No tank is marked, so node { $node } was taken as the tank. To change that, tap a node and choose its kind.
import-lengths-drawn = These pipes have no length, so it was measured between their nodes: { $pipes }.
import-lengths-assumed = These pipes have no length, so { $value } { $unit } was assumed: { $pipes }.
import-diameters-assumed = These pipes have no diameter, so { $value } { $unit } was assumed: { $pipes }.
import-coefficient-assumed = These pipes have no friction coefficient, so { $value } was assumed ({ $law }): { $pipes }.
import-k-units = K was taken as written, for h = K·Q² with Q in m³/s. A K for Q in L/s must be multiplied by a million.
import-law-chosen = The table has coefficients for several friction laws. The one in use is: { $law }.
import-demand-wins = These nodes have a demand as well as people or an area. Only the demand was taken: { $nodes }.
import-density-assumed = These nodes have an area and no density, so { $value } persons/ha was assumed: { $nodes }.
import-growth-assumed = Growth, use per person and the peak were given usual values. Set yours in the lesson's first two stages.
import-no-demand = No node draws any water yet. Enter the demands in the node table.

import-heading-skipped = The first pasted row was left out as a heading, with any unit that it names.
import-paste-too-big = The paste runs past the table (rows from here: { $rows }, columns: { $columns }). To add rows, paste them with their names into the first column.
import-pasted-cell = Pasted row { $row }, “{ $value }”: { $cause }
