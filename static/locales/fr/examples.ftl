# Saved projects hold these ids, so they are never renamed or removed.

example-lecture = Le cours sur les réseaux
example-lecture-credit = D’après des notes d’étudiant d’un cours d’alimentation en eau, en arabe. Le tracé est reconstitué à partir de ses longueurs et de ses débits.
example-tank = Le cours sur les réservoirs
example-tank-credit = D’après des notes d’étudiant d’un cours sur les réservoirs, en arabe, avec le régime horaire et les règles de dimensionnement de l’étude de Ouargla.
example-omdurman = Omdurman : Dar Al-Salam
example-omdurman-credit = D’après un projet de fin d’études de 2014 sur le bloc 1 de Dar Al-Salam, Université des sciences et technologies du Soudan.
example-omdurman-zone-1 = Zone 1
example-omdurman-zone-2 = Zone 2
example-omdurman-currency = livres soudanaises
example-ouargla = Ouargla : Mekhadma
example-ouargla-credit = D’après un mémoire de fin d’études algérien sur le quartier de Mekhadma, à Ouargla.
example-ouargla-district = Mekhadma
example-ouargla-as-printed = Valeur imprimée : 6,25
example-ouargla-as-meant = Valeur voulue : 1,5

## The lectures

note-lecture-periods = Le cours exprime T en années. T compte en fait des périodes de dix ans, durée pour laquelle R est donné.
note-lecture-flows = Deux débits sont mal recopiés dans le tableau des diamètres : leurs chiffres ont changé.
note-lecture-swapped = Les diamètres et les vitesses des tronçons 8 et 9 sont intervertis sur la page.
note-lecture-velocity = Le cours lit ses vitesses sur un abaque, et cette lecture est trop faible. Le tronçon dépasse en réalité la limite de 1,5 m/s.
note-lecture-rounded-correction = Le cours arrondit cette correction : ses débits suivants diffèrent donc au dernier chiffre.
note-lecture-sign = La perte du tronçon 7 est imprimée sans son signe moins, bien que la somme en tienne compte. Son débit corrigé est mal recopié.
note-lecture-carried = Le cours ouvre l’itération 2 avec les débits que la maille I avait donnés aux tronçons 3 et 4. Les mailles II et III les ont corrigés depuis, et il faut reporter les dernières valeurs.
note-lecture-lowest = La soustraction est fausse d’un mètre. De plus, la pression maximale survient au repos, et non à l’heure de pointe.
note-lecture-paths = Le premier tableau n’est pas encore équilibré : ses pertes dépendent du trajet. Avec les données du cours, de D à A, on perd 9,23 m par les tronçons 6, 5, 1 et 7,97 m par les tronçons 7, 4, 1. La plus grande valeur va dans le sens de la sécurité.
note-lecture-cases = Le cours s’arrête à la hauteur du réservoir. Ces cas, et le débit d’incendie de 17 L/s, sont ajoutés ici.
note-lecture-storage = Le cours ne donne pas de consommation horaire. On suppose ici : un jour de pointe de 1,25 jour moyen et le régime de coefficient de pointe 2,5, qui redonnent ensemble son Z = 0,13 ; un débit d’incendie de 50 L/s pendant 2 heures ; et 10 % de secours.
note-lecture-tank = Le volume et la tour viennent des étapes précédentes. Les règles sont celles de l’étude de Ouargla. Les vitesses de calcul, le refoulement, sa rugosité, le diamètre de la bâche et le rendement de la pompe sont supposés.
note-tank-data = Les nombres du cours ne sont qu’une ébauche, dont les totaux ne tombent pas juste. On suppose ici : le régime type de coefficient de pointe 1,5, un jour de pointe de 2400 m³ et un débit d’incendie de 17 L/s.
note-tank-design = Le cours sur les réservoirs s’arrête au volume. Les règles sont ici celles de l’étude de Ouargla. La tour, le refoulement, sa rugosité, le diamètre de la bâche et le rendement de la pompe sont supposés.

## Omdurman

note-omdurman-loss-factor = Le coefficient est imprimé une fois 1,4. Les résultats de l’étude utilisent 1,45.
note-omdurman-fire = L’étude donne son débit d’incendie de 14 069 en L/s. La formule de Kuichling donne des litres par minute.
note-omdurman-at-d = Comme dans l’étude, le débit des deux zones est soutiré en D. Le court tronçon issu de la source O n’est pas à l’échelle.
note-omdurman-bores = L’étude choisit des tubes en PEHD de 110 et 160 mm, et prend ces valeurs pour diamètres intérieurs. Les autres diamètres du catalogue et leurs prix sont supposés.
note-omdurman-rounding = L’étude arrondit chaque ligne avant de sommer.
note-omdurman-second-pass = À l’itération 2, l’étude relit son abaque, et recopie mal h/Q pour AB (0,008 au lieu de 0,087) et h pour HB (4,536 au lieu de 0,227). La seconde erreur fausse ses débits finaux.
note-omdurman-last-sign = La dernière correction de l’étude, 0,14 dans la maille 1 à l’itération 3, devrait être négative.
note-omdurman-limits = Les limites de pression et le débit d’incendie de 17 L/s sont supposés.
note-omdurman-pressures = L’étude retranche le gradient, en m par km, comme si c’était la perte en m. Quand deux trajets divergent, elle garde la plus forte pression.
note-omdurman-quantities = Ce sont les quantités de l’étude. Elles comprennent les conduites des rues, qui ne sont pas dessinées.
item-trench-and-lay = Tranchée et pose,
item-supply = Fourniture de tubes,
item-pressure-test = Essai de pression,
item-valve = Vanne,
item-manhole = Regard,
item-tee = Té,
item-flange-adaptor = Adaptateur à bride,
item-washout = Vidange
item-pressure-tapping = Prise de pression
item-meter = Compteur,

## Ouargla

note-ouargla-facilities = Le total de l’étude omet la mosquée 1, et la ligne de la clinique est mal recopiée. Tous ses résultats ultérieurs reposent sur le total imprimé, qui est donc retenu ici.
note-ouargla-design-flow = L’étude multiplie par 6,25, qui est le pourcentage de l’heure de pointe dans la journée et correspond à un coefficient de 1,5. Elle obtient 271,35 L/s au lieu de 65,1 : ses conduites sont donc bien trop grosses. Changez le coefficient ci-dessus, puis regardez les vitesses.
note-ouargla-drawing = L’étude ne donne pas de coordonnées : le dessin est un schéma sans échelle. La conduite d’amenée R-1 n’assure aucun service en route.
note-ouargla-pipe-41 = Le tronçon 41 n’a pas de ligne dans l’étude. Son diamètre se déduit du devis quantitatif.
note-ouargla-roughness = L’étude ne donne pas de rugosité. On suppose Darcy-Weisbach avec 0,01 mm, ce qui redonne ses vitesses.
note-ouargla-flat = L’étude ne donne pas de cotes : le terrain est supposé plat. La tour de 22 m ne fournit alors les 26 m de quatre étages que lorsque la cuve est presque pleine.
note-ouargla-velocities = Les 93 autres vitesses de l’étude concordent avec celles-ci à 0,015 m/s près. Ces deux-là font exception.
note-ouargla-fire = L’étude affirme que la pression monte pendant un incendie. Plus de débit, c’est plus de pertes : elle baisse donc.
note-ouargla-surplus = La formule de volume de l’étude affiche 266,91 pour l’excédent de 375,12 m³. Son total utilise la bonne valeur.
note-ouargla-outlet = Une erreur dans la racine carrée. Le tube choisi reste le même.
note-ouargla-reynolds = La vitesse, le diamètre et la viscosité de l’étude ne donnent pas le nombre de Reynolds qu’elle imprime.
note-ouargla-head = La hauteur géométrique imprimée est inférieure d’un demi-mètre à ce que donnent les chiffres de l’étude, et la HMT imprimée est inférieure à cette hauteur.
note-ouargla-efficiency = Le rendement de la pompe est supposé.
note-ouargla-quantities = Le devis de l’étude compte en 75 mm une longueur de 335 m de tube de 90 mm. Il imprime aussi 360 pour le diamètre 630.
facility-kindergarten = Jardin d’enfants
facility-primary-school = École primaire
facility-middle-school = Collège (CEM)
facility-secondary-school = Lycée
facility-bank = Banque
facility-hospital = Hôpital
facility-police-station = Commissariat
facility-agriculture-office = Services agricoles
facility-clinic = Clinique
facility-customs-school = École des douanes
facility-mosque = Mosquée
facility-public-bath = Hammam
facility-shops = Commerces
facility-youth-hostel = Auberge de jeunesse
facility-distance-learning-centre = Centre d’enseignement à distance
facility-vocational-centre = Centre de formation professionnelle
facility-teachers-house = Maison de l’enseignant
facility-youth-centre = Maison de jeunes
facility-youth-staff-institute = Institut des cadres de la jeunesse
per-pupil = élève
per-employee = employé
per-worshipper = fidèle
per-room = chambre
