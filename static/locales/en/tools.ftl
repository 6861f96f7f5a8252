q-equivalent-length = Equivalent length
q-equivalent-diameter = Equivalent diameter
q-large-diameter = Diameter of the large pipe
q-small-diameter = Diameter of the small pipes
q-small-pipes = Number of small pipes
