solver-no-source = Le réseau n’a ni réservoir ni bâche : rien ne fixe ses charges. Ajoutez-en un.
solver-source-empty = La seule source, le réservoir { $node }, est vide. Relevez son niveau d’eau au-dessus du minimum.
solver-sources-empty = Toutes les sources sont des réservoirs vides : { $nodes }. Relevez un niveau d’eau au-dessus du minimum.
solver-bad-node = Le nœud { $node } a une cote, une demande ou un émetteur inutilisable.
solver-bad-link = Le tronçon { $link } a une longueur, un diamètre, une rugosité ou une consigne inutilisable.
solver-bad-curve = La courbe de { $link } est inutilisable. Ses débits doivent croître d’un point à l’autre, et les hauteurs d’une pompe décroître.
solver-too-dense = Le réseau a trop de liaisons croisées pour être calculé dans un navigateur.
solver-not-converged = Les débits ne se stabilisent pas, surtout dans le tronçon { $link }. Vérifiez ses dimensions ainsi que les vannes et les pompes voisines.
