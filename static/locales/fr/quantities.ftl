## Population

q-census-year = Année du recensement
q-design-year = Horizon d’étude
q-growth = Accroissement par période
q-period = Durée d’une période
q-periods = Nombre de périodes
q-area = Surface
q-density = Densité
q-plots = Parcelles
q-household = Habitants par parcelle
q-census-population = Population recensée
q-design-population = Population future

## Peak flow

q-use-per-person = Dotation
q-peak-share = Part de l’heure de pointe dans la journée
q-daily-use = Consommation moyenne journalière
q-peak-flow = Débit de pointe horaire
q-design-flow = Débit de calcul
q-loss-factor = Majoration pour fuites
q-count = Effectif
q-use-per-unit = Dotation unitaire
q-facility-use = Besoins des équipements
q-facilities-adopted = Total retenu pour les équipements
q-domestic-use = Besoins domestiques
q-average-day = Jour moyen
q-average-flow = Débit moyen
q-day-factor = Coefficient de pointe journalière
q-max-day = Jour de pointe
q-max-day-hour = Heure moyenne du jour de pointe
q-alpha = Coefficient de confort
q-beta = Coefficient de population
q-hour-factor = Coefficient de pointe horaire
q-peak-factor = Coefficient de pointe global
q-peak-hour = Heure de pointe
q-design-hour-factor = Coefficient horaire du débit de calcul
q-kuichling = Débit d’incendie selon Kuichling
q-fire-flow = Débit d’incendie

## Distribution and diameters

q-spread-flow = Débit réparti le long des tronçons
q-serving-length = Longueur des tronçons de desserte
q-specific-flow = Débit spécifique
q-route-flow = Débit en route
q-zone-flow = Débit de ses zones
q-given-demand = Débit soutiré donné
q-demand = Débit soutiré
q-supply = Débit du réservoir
q-assumed-flow = Débit supposé
q-inflow = Entrant
q-outflow = Sortant
q-imbalance = Bilan
q-length = Longueur
q-diameter = Diamètre
q-velocity = Vitesse
q-least-velocity = Vitesse minimale
q-most-velocity = Vitesse maximale
q-design-velocity = Vitesse de calcul
q-needed-bore = Diamètre intérieur requis
q-suggested-diameter = Diamètre proposé
q-sized-diameter = Diamètre trouvé
q-present-cost = Coût des conduites actuelles
q-sized-cost = Coût des conduites trouvées
q-saving = Économie

## Hardy Cross

q-hazen-williams-c = Coefficient de Hazen-Williams
q-friction-factor = Coefficient de frottement
q-roughness = Rugosité
q-manning-n = Coefficient de Manning
q-resistance = Résistance
q-exponent = Exposant
q-viscosity = Viscosité cinématique
q-reynolds = Nombre de Reynolds
q-fittings = Majoration pour singularités
q-minor-loss = Coefficient de perte singulière
q-chart-c = C de l’abaque
q-chart-slope = Gradient lu sur l’abaque
q-chart-factor = Correction pour C
q-divisor = Diviseur
q-tolerance = Seuil d’arrêt
q-earlier-flow = Débit en début d’itération
q-opening-flow = Débit avant correction
q-slope = Gradient hydraulique
q-loss = Perte de charge
q-loss-ratio = Perte sur débit
    .with-divisor = n fois la perte sur le débit
q-loss-sum = Somme des pertes
q-ratio-sum = Somme des rapports perte sur débit
    .with-divisor = Somme des n·h/Q
q-closure = Écart de fermeture
q-correction = Correction
q-neighbour-correction = Correction de la maille voisine
q-pass-correction = { q-correction }
q-corrected-flow = Débit corrigé
q-head-drop = Différence de charge entre les sources
q-pump-shutoff = Hauteur de la pompe à débit nul
q-pump-droop = Chute de la courbe de la pompe
q-final-flow = Dernier débit des tableaux
q-balanced-flow = Débit par la méthode du gradient
q-flow-gap = Écart

## Heights and pressures

q-level = Cote du terrain
q-tank-level = Cote du terrain au réservoir
q-storeys = Étages
q-least-pressure = Pression requise
    .pressure = Pression requise
q-most-pressure = Pression maximale admise
    .pressure = Pression maximale admise
q-pipe-loss = { q-loss }
q-path-loss = Pertes sur le trajet
q-needed-height = Hauteur requise
q-lecture-height = Hauteur selon le plus éloigné et le plus haut
q-critical-height = Hauteur selon le nœud critique
q-tower = Hauteur du réservoir
q-water-height = Hauteur de l’eau au-dessus du sol
q-head = Cote piézométrique
q-pressure = Pression au sol
    .pressure = Pression au sol
q-resting-pressure = Pression statique
    .pressure = Pression au repos
q-lowest-pressure = Pression la plus faible
    .pressure = Pression la plus basse
q-highest-pressure = Pression la plus forte
    .pressure = Pression la plus haute
q-flow = Débit

## Tank volume

q-use-percent = Consommation
q-use-rate = { q-use-percent }
q-use-volume = { q-use-percent }
q-used = Volume consommé
q-used-percent = Part consommée
q-day-total = Consommation du jour
q-day-total-percent = { q-day-total }
q-pumping-hours = Heures de pompage
q-pump-rate = Débit de pompage
q-pump-rate-percent = { q-pump-rate }
q-pumped = Apport
q-pumped-percent = { q-pumped }
q-stored = Stocké
q-stored-percent = { q-stored }
q-cumulative = Cumul
q-cumulative-percent = { q-cumulative }
q-surplus = Excédent maximal
q-surplus-percent = { q-surplus }
q-deficit = Déficit maximal
q-deficit-percent = { q-deficit }
q-balancing-percent = Part de régulation du volume journalier
q-balancing-volume = Volume de régulation
q-drawn-volume = Volume de régulation lu sur le graphique
q-drawn-percent = Part de régulation lue sur le graphique
q-gap-alpha = Écart sous la courbe des consommations
q-gap-beta = Écart au-dessus de la courbe des consommations
q-cumulative-use = Consommé depuis minuit
q-cumulative-pumping = Pompé depuis minuit
q-stated-supply = Apport imposé
q-fire-hours = Durée de l’incendie
q-fire-volume = Réserve d’incendie
q-emergency-share = Part de secours
q-mains = Conduites d’adduction
q-outage = Durée de l’arrêt
q-emergency-volume = Réserve de secours
q-volume-sum = Somme des trois volumes
q-total-volume = Volume du réservoir

## Tank design

q-tank-diameter = Diamètre de la cuve
q-floor-area = Surface du radier
q-water-depth = Hauteur d’eau
q-freeboard = Revanche
q-wall-height = Hauteur de la paroi
q-proportion = Proportion
q-fire-depth = Hauteur de la réserve d’incendie
q-inlet-velocity = Vitesse de calcul de l’arrivée
q-overflow-velocity = Vitesse de calcul du trop-plein
q-fill-time = Temps de remplissage
q-drain-time = Temps de vidange
q-outer-diameter = Diamètre extérieur
q-bore = Diamètre intérieur
q-pipe-count = Nombre de conduites
q-outlet-peak-velocity = Vitesse du départ à l’heure de pointe
q-main-length = Longueur du refoulement
q-friction-loss = Perte de charge linéaire
q-fittings-loss = Pertes singulières
q-ground-volume = Volume de la bâche à eau
q-ground-diameter = Diamètre de la bâche à eau
q-ground-depth = Profondeur de la bâche à eau
q-lift = Hauteur géométrique
q-total-head = Hauteur manométrique totale
q-efficiency = Rendement de la pompe
q-power = Puissance de la pompe

## Cost

q-quantity = Quantité
q-pipe-quantity = { q-length }
q-price = Prix unitaire
q-amount = Montant
q-works = Coût des travaux
q-contingency-share = Taux des imprévus
q-fees-share = Taux des honoraires
q-contingency = Imprévus
q-fees = Honoraires d’études
q-total-cost = Coût total
q-position = Position
q-emitter = Coefficient d’émetteur

## Units and places

unit-hours = h
unit-years = ans
unit-persons = hab.
unit-persons-per-hectare = hab./ha
unit-litres-per-person-day = L/hab./j
unit-litres-per-day = L/j
unit-cubic-metres-per-day = m³/j
place-of = { $what }, { $place }
place-node = { $what }, nœud { $node }
place-pipe = { $what }, tronçon { $pipe }
place-first-table = { $what }, avec les pertes du premier tableau
place-table = { $what }, maille { $name }, itération { $pass }
place-loop = { $what }, maille { $name }
