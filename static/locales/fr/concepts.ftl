concept-well-water = Quelle eau donnent les forages et les sources ?
concept-well-water-right = De l’eau souterraine
concept-well-water-wrong-1 = De l’eau de surface
concept-well-water-wrong-2 = De l’eau de pluie collectée
concept-well-water-wrong-3 = De l’eau dessalée
concept-well-water-why = Forages et sources captent l’eau contenue dans le sol.

concept-gravity = Pourquoi l’alimentation gravitaire est-elle la plus sûre ?
concept-gravity-right = Elle se passe d’énergie
concept-gravity-wrong-1 = Elle se passe de traitement
concept-gravity-wrong-2 = Elle ne perd aucune charge
concept-gravity-wrong-3 = Elle convient à tout relief
concept-gravity-why = Une ressource en hauteur débite même sans courant.

concept-flat-town = Une ville plate, alimentée par forages, subit de brèves coupures de courant. Quel mode maintient le service ?
concept-flat-town-right = Le pompage avec château d’eau
concept-flat-town-wrong-1 = Le refoulement avec de plus grosses pompes
concept-flat-town-wrong-2 = Le refoulement dans de plus gros tuyaux
concept-flat-town-wrong-3 = La gravité depuis les forages
concept-flat-town-why = L’eau stockée en hauteur coule encore quand les pompes s’arrêtent.

concept-house-connections = Quelles conduites alimentent les branchements ?
concept-house-connections-right = Les conduites de desserte
concept-house-connections-wrong-1 = Les conduites maîtresses
concept-house-connections-wrong-2 = Les conduites secondaires
concept-house-connections-wrong-3 = Les conduites de refoulement
concept-house-connections-why = Les conduites de desserte suivent chaque rue ; les autres leur amènent l’eau.

concept-small-main-size = Qu’est-ce qui fixe en général le diamètre d’une conduite de desserte ?
concept-small-main-size-right = Le débit d’incendie
concept-small-main-size-wrong-1 = Le débit nocturne
concept-small-main-size-wrong-2 = Le débit moyen
concept-small-main-size-wrong-3 = Le débit de fuite
concept-small-main-size-why = Un incendie demande bien plus d’eau que les quelques maisons de la rue.

concept-four-times-flow = Une conduite doit porter un débit quadruple à la même vitesse. Par combien multiplier son diamètre ?
concept-four-times-flow-right = 2
concept-four-times-flow-wrong-1 = 4
concept-four-times-flow-wrong-2 = 8
concept-four-times-flow-wrong-3 = 16
concept-four-times-flow-why = À vitesse fixée, le diamètre croît comme la racine carrée du débit.

concept-central-tank = Quel tracé place un réservoir au centre de chaque zone ?
concept-central-tank-right = Radial
concept-central-tank-wrong-1 = En ceinture
concept-central-tank-wrong-2 = Maillé
concept-central-tank-wrong-3 = Ramifié
concept-central-tank-why = Dans un réseau radial, les conduites rayonnent depuis chaque réservoir.

concept-closed-branch = On ferme un tronçon d’un réseau ramifié. Qui est privé d’eau ?
concept-closed-branch-right = Tout son aval
concept-closed-branch-wrong-1 = Tout son amont
concept-closed-branch-wrong-2 = Ses seuls riverains
concept-closed-branch-wrong-3 = Personne : l’eau le contourne
concept-closed-branch-why = Un seul chemin mène de la source à chaque point.

concept-why-iterate = Pourquoi faut-il Hardy Cross pour un réseau maillé, et non pour un ramifié ?
concept-why-iterate-right = La continuité seule ne fixe pas ses débits
concept-why-iterate-wrong-1 = La continuité ne vaut pas à ses nœuds
concept-why-iterate-wrong-2 = Ses conduites ont des diamètres différents
concept-why-iterate-wrong-3 = Ses nœuds ont des cotes différentes
concept-why-iterate-why = L’eau peut se partager de bien des façons dans une maille, et une seule équilibre les pertes.

concept-health-hazard = Quel matériau de tuyau menace la santé ?
concept-health-hazard-right = Le plomb
concept-health-hazard-wrong-1 = La fonte
concept-health-hazard-wrong-2 = Le béton
concept-health-hazard-wrong-3 = L’inox
concept-health-hazard-why = Le plomb se dissout dans l’eau potable.

concept-flexible-joints = Pourquoi préfère-t-on les joints souples en terre ?
concept-flexible-joints-right = Ils suivent les tassements
concept-flexible-joints-wrong-1 = Ils réduisent le frottement
concept-flexible-joints-wrong-2 = Ils empêchent la corrosion
concept-flexible-joints-wrong-3 = Ils évacuent l’air piégé
concept-flexible-joints-why = Un joint qui peut dévier un peu ne se fissure pas quand le sol bouge.

concept-large-main = Une conduite de 2 000 mm travaillera sous forte pression. Quel matériau convient ?
concept-large-main-right = L’acier protégé
concept-large-main-wrong-1 = Le béton
concept-large-main-wrong-2 = La fonte
concept-large-main-wrong-3 = L’amiante-ciment
concept-large-main-why = L’acier supporte les fortes pressions et va jusqu’à 2 500 mm, mais doit être protégé de la corrosion.

concept-high-point = Quel appareil place-t-on à chaque point haut ?
concept-high-point-right = Une ventouse
concept-high-point-wrong-1 = Une vidange
concept-high-point-wrong-2 = Un robinet à flotteur
concept-high-point-wrong-3 = Un clapet anti-retour
concept-high-point-why = L’air s’accumule aux points hauts et gênerait l’écoulement.

concept-close-slowly = Pourquoi fermer lentement une grosse vanne ?
concept-close-slowly-right = Pour éviter le coup de bélier
concept-close-slowly-wrong-1 = Pour laisser les dépôts décanter
concept-close-slowly-wrong-2 = Pour garder les compteurs justes
concept-close-slowly-wrong-3 = Pour réduire le frottement
concept-close-slowly-why = Un arrêt brusque de l’eau lance une onde de pression.

concept-running-back = À chaque arrêt de la pompe, le refoulement se vide dans le forage. Quel appareil est en panne ?
concept-running-back-right = Le clapet anti-retour
concept-running-back-wrong-1 = Le robinet à flotteur
concept-running-back-wrong-2 = Le réducteur de pression
concept-running-back-wrong-3 = La ventouse
concept-running-back-why = Le clapet placé après la pompe doit se fermer dès que le débit s’inverse.

concept-bedding = Sur quoi repose une conduite enterrée ?
concept-bedding-right = 15 cm de sable
concept-bedding-wrong-1 = 15 cm de grosses pierres
concept-bedding-wrong-2 = Une brique sous chaque joint
concept-bedding-wrong-3 = Le fond de fouille nu
concept-bedding-why = Le sable répartit la charge et écarte les pierres.

concept-cold-depth = Pourquoi enterre-t-on plus profond en région froide ?
concept-cold-depth-right = Pour échapper au gel
concept-cold-depth-wrong-1 = Pour gagner en pression
concept-cold-depth-wrong-2 = Pour atteindre la nappe
concept-cold-depth-wrong-3 = Pour réduire le frottement
concept-cold-depth-why = Entre 2 et 3 m, la conduite est hors gel.

concept-order-of-work = Dans quel ordre achève-t-on une conduite neuve ?
concept-order-of-work-right = Assembler, éprouver, remblayer, désinfecter
concept-order-of-work-wrong-1 = Éprouver, assembler, remblayer, désinfecter
concept-order-of-work-wrong-2 = Désinfecter, assembler, éprouver, remblayer
concept-order-of-work-wrong-3 = Assembler, remblayer, désinfecter, éprouver
concept-order-of-work-why = Il faut voir les joints qui fuient avant de les enterrer, et désinfecter juste avant la mise en service.

concept-hydrant-checks = À quel rythme contrôle-t-on les poteaux d’incendie ?
concept-hydrant-checks-right = Chaque année
concept-hydrant-checks-wrong-1 = Chaque semaine
concept-hydrant-checks-wrong-2 = Tous les cinq ans
concept-hydrant-checks-wrong-3 = Tous les dix ans
concept-hydrant-checks-why = On contrôle les poteaux chaque année, et les vannes tous les un à deux ans.

concept-leakage-share = Une ville produit 5 000 m³ et en consomme 4 000. Quelle part de la production fuit ?
concept-leakage-share-right = 20 %
concept-leakage-share-wrong-1 = 25 %
concept-leakage-share-wrong-2 = 10 %
concept-leakage-share-wrong-3 = 80 %
concept-leakage-share-why = Les 1 000 m³ perdus font le cinquième des 5 000 produits.

concept-slow-meters = Les compteurs d’abonnés sous-comptent, mais le compteur général est juste. Comment sont les fuites calculées ?
concept-slow-meters-right = Surestimées
concept-slow-meters-wrong-1 = Sous-estimées
concept-slow-meters-wrong-2 = Toujours justes
concept-slow-meters-wrong-3 = Toujours nulles
concept-slow-meters-why = L’eau consommée mais non comptée passe pour une fuite.

concept-tank-fills = Quand le volume de régulation se remplit-il ?
concept-tank-fills-right = Quand le pompage dépasse la consommation
concept-tank-fills-wrong-1 = Quand la consommation dépasse le pompage
concept-tank-fills-wrong-2 = Quand le pompage égale la consommation
concept-tank-fills-wrong-3 = Quand les pompes sont à l’arrêt
concept-tank-fills-why = Le réservoir stocke ce qui est pompé sans être consommé.

concept-surplus-deficit = Le plus grand excédent cumulé vaut 300 m³, le plus grand déficit cumulé 100 m³. Quel est le volume de régulation ?
concept-surplus-deficit-right = 400 m³
concept-surplus-deficit-wrong-1 = 300 m³
concept-surplus-deficit-wrong-2 = 200 m³
concept-surplus-deficit-wrong-3 = 100 m³
concept-surplus-deficit-why = Le réservoir doit couvrir toute l’amplitude : on les additionne.

concept-total-volume = Il faut 400 m³ de régulation, 50 m³/h pour un incendie de deux heures, et un secours selon la règle des 10 %. Quel est le volume total ?
concept-total-volume-right = 550 m³
concept-total-volume-wrong-1 = 540 m³
concept-total-volume-wrong-2 = 495 m³
concept-total-volume-wrong-3 = 500 m³
concept-total-volume-why = Régulation et incendie font 500 m³, et 10 % de cette somme ajoutent 50.

concept-design-life = Quelle durée de vie minimale les règles donnent-elles à un réseau ?
concept-design-life-right = 40 ans
concept-design-life-wrong-1 = 10 ans
concept-design-life-wrong-2 = 20 ans
concept-design-life-wrong-3 = 100 ans
concept-design-life-why = Un réseau se conçoit pour 40 ans ou plus.

concept-fittings = Pourquoi majorer les longueurs de 10 % en avant-projet ?
concept-fittings-right = Pour les pertes des vannes et raccords
concept-fittings-wrong-1 = Pour l’accroissement démographique
concept-fittings-wrong-2 = Pour les fuites au droit des joints
concept-fittings-wrong-3 = Pour le débit des poteaux d’incendie
concept-fittings-why = La longueur ajoutée représente la charge perdue dans les vannes et les raccords.

concept-design-flow = Le débit moyen vaut 10 L/s, le facteur de pointe 3 et le débit d’incendie 25 L/s. Quel est le débit de calcul ?
concept-design-flow-right = 35 L/s
concept-design-flow-wrong-1 = 30 L/s
concept-design-flow-wrong-2 = 55 L/s
concept-design-flow-wrong-3 = 25 L/s
concept-design-flow-why = Moyen plus incendie donne 35, plus que la pointe de 30.

concept-head-in-kpa = À quelle pression correspondent environ 30 m d’eau ?
concept-head-in-kpa-right = 300 kPa
concept-head-in-kpa-wrong-1 = 30 kPa
concept-head-in-kpa-wrong-2 = 3 kPa
concept-head-in-kpa-wrong-3 = 3 000 kPa
concept-head-in-kpa-why = 10 m d’eau valent environ 100 kPa.

concept-greatest-pressure = Où et quand la pression est-elle maximale dans un réseau alimenté par un réservoir ?
concept-greatest-pressure-right = Au nœud le plus bas, au repos
concept-greatest-pressure-wrong-1 = Au nœud le plus bas, en pointe
concept-greatest-pressure-wrong-2 = Au nœud le plus haut, au repos
concept-greatest-pressure-wrong-3 = Au nœud le plus haut, en pointe
concept-greatest-pressure-why = Au repos rien ne se perd, et le nœud le plus bas est le plus loin sous le plan d’eau.

concept-valley = Le sommet a juste assez de pression ; la vallée a 85 m pour une limite de 60. Que faire ?
concept-valley-right = Poser un réducteur avant la vallée
concept-valley-wrong-1 = Abaisser le réservoir de la ville
concept-valley-wrong-2 = Élargir les conduites de la vallée
concept-valley-wrong-3 = Poser une ventouse avant la vallée
concept-valley-why = Un étage distinct abaisse la pression de la vallée sans toucher au sommet.

concept-higher-c = Que signifie un coefficient C de Hazen-Williams plus grand ?
concept-higher-c-right = Un tuyau plus lisse
concept-higher-c-wrong-1 = Un tuyau plus rugueux
concept-higher-c-wrong-2 = Un tuyau plus long
concept-higher-c-wrong-3 = Une paroi plus épaisse
concept-higher-c-why = Plus le tuyau est lisse, plus C est grand et la perte faible.

concept-slope = Une conduite de 500 m a une pente piézométrique de 4 ‰. Quelle est sa perte de charge ?
concept-slope-right = 2 m
concept-slope-wrong-1 = 4 m
concept-slope-wrong-2 = 8 m
concept-slope-wrong-3 = 20 m
concept-slope-why = Elle perd 4 m par kilomètre sur un demi-kilomètre.

concept-largest-loss = Quel changement, à lui seul, augmente le plus la perte de charge ?
concept-largest-loss-right = Diviser le diamètre par deux
concept-largest-loss-wrong-1 = Doubler le débit
concept-largest-loss-wrong-2 = Doubler la longueur
concept-largest-loss-wrong-3 = Diviser C par deux
concept-largest-loss-why = Un diamètre moitié multiplie la perte par 29, les autres par 3,6 au plus.

concept-balanced-loop = Quelle somme algébrique est nulle dans une maille équilibrée ?
concept-balanced-loop-right = Celle des pertes de charge
concept-balanced-loop-wrong-1 = Celle des débits
concept-balanced-loop-wrong-2 = Celle des vitesses
concept-balanced-loop-wrong-3 = Celle des pentes piézométriques
concept-balanced-loop-why = Un nœud n’a qu’une charge : un tour de maille doit y ramener.

concept-same-correction = Pourquoi ajouter le même Δ à tous les tronçons d’une maille ?
concept-same-correction-right = Pour garder chaque nœud équilibré
concept-same-correction-wrong-1 = Pour rendre les débits égaux
concept-same-correction-wrong-2 = Pour rendre les pertes égales
concept-same-correction-wrong-3 = Pour garder les débits positifs
concept-same-correction-why = À chaque nœud, il entre autant de débit supplémentaire qu’il en sort.

concept-why-repeat = Pourquoi une seule correction est-elle rarement exacte, même avec une seule maille ?
concept-why-repeat-right = On a négligé le terme en Δ²
concept-why-repeat-wrong-1 = Δ a rompu la continuité
concept-why-repeat-wrong-2 = On a ignoré les cotes du terrain
concept-why-repeat-wrong-3 = Le sens positif est arbitraire
concept-why-repeat-why = La formule suit la tangente à la courbe des pertes, et non la courbe.
