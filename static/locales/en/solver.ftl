solver-no-source = The network has no tank or reservoir, so nothing sets its heads. Add one.
solver-source-empty = The only source, tank { $node }, is empty. Raise its water level above its minimum.
solver-sources-empty = Every source is an empty tank: { $nodes }. Raise a water level above its minimum.
solver-bad-node = Node { $node } has a level, a demand or an emitter that cannot be used.
solver-bad-link = Link { $link } has a length, a diameter, a roughness or a setting that cannot be used.
solver-bad-curve = The curve of { $link } cannot be used. Its flows must rise from point to point, and a pump’s heads must fall.
solver-too-dense = The network has too many crossing connections to be solved in a browser.
solver-not-converged = The flows do not settle, least of all in link { $link }. Check its size and the valves and pumps near it.
