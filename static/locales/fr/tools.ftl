q-equivalent-length = Longueur équivalente
q-equivalent-diameter = Diamètre équivalent
q-large-diameter = Diamètre de la grosse conduite
q-small-diameter = Diamètre des petites conduites
q-small-pipes = Nombre de petites conduites
