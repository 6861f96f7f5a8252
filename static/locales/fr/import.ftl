import-heading = Ouverture de { $file }
import-reading = Lecture du fichier
import-accept = Ouvrir comme nouveau projet
import-encoding = Encodage, si les lettres sont fausses
import-delimiter = Séparateur : { $delimiter }
import-table = { $kind } : { $rows }
import-first-rows = Premières lignes du fichier
import-not-used = Non utilisée
import-untouched = Vos projets sont intacts.
import-too-large = La taille dépasse les { $megabytes } Mo que Sabil peut ouvrir.
import-unreadable = Le navigateur n’a pas pu lire ce fichier. C’est peut-être un dossier, ou il a été déplacé.

import-laid-out = Trop peu de nœuds ont des coordonnées : le réseau a été disposé automatiquement, sans changer ses longueurs.
import-nodes-added = Les nœuds cités seulement par les tronçons ont été ajoutés à la cote 0, sans débit : { $count } en tout.
import-tank-assumed = Aucun réservoir n’est indiqué : le nœud { $node } en tient lieu. Pour changer cela, touchez un nœud et choisissez son type.
import-lengths-drawn = Ces tronçons n’ont pas de longueur, elle a été mesurée entre leurs nœuds : { $pipes }.
import-lengths-assumed = Ces tronçons n’ont pas de longueur, on a supposé { $value } { $unit } : { $pipes }.
import-diameters-assumed = Ces tronçons n’ont pas de diamètre, on a supposé { $value } { $unit } : { $pipes }.
import-coefficient-assumed = Ces tronçons n’ont pas de coefficient de frottement, on a supposé { $value } ({ $law }) : { $pipes }.
import-k-units = K a été pris tel quel, pour h = K·Q² avec Q en m³/s. Un K prévu pour Q en L/s doit être multiplié par un million.
import-law-chosen = Le tableau donne des coefficients pour plusieurs lois. La loi utilisée est : { $law }.
import-demand-wins = Ces nœuds ont un débit et aussi une population ou une surface. Seul le débit a été pris : { $nodes }.
import-density-assumed = Ces nœuds ont une surface sans densité, on a supposé { $value } hab./ha : { $nodes }.
import-growth-assumed = L’accroissement, la dotation et la pointe ont reçu des valeurs usuelles. Entrez les vôtres aux deux premières étapes de la leçon.
import-no-demand = Aucun nœud ne soutire encore d’eau. Entrez les débits dans le tableau des nœuds.

import-heading-skipped = La première ligne collée a été ignorée comme en-tête, avec l’unité qu’elle indique.
import-paste-too-big = Le collage dépasse le tableau (lignes à partir d’ici : { $rows }, colonnes : { $columns }). Pour ajouter des lignes, collez-les avec leurs noms dans la première colonne.
import-pasted-cell = Ligne collée { $row }, « { $value } » : { $cause }
