tables-encoding-arabic = Arabe ({ $label })
tables-encoding-western = Français et anglais ({ $label })

tables-paste-too-long = Le texte collé est trop long pour une journée. Copiez seulement la colonne des consommations.
tables-paste-no-numbers = Le texte collé ne contient aucun nombre.
tables-paste-many-columns = Le texte collé contient plusieurs séries de nombres ({ $count }). Copiez seulement la colonne ou la ligne des consommations.
tables-paste-bad-number = La valeur collée n° { $place }, « { $value } », n’est pas un nombre.
tables-paste-negative = La valeur collée n° { $place } vaut { $value }, or une consommation ne peut pas être négative.
tables-paste-gap = La valeur collée n° { $place } est vide. Écrivez 0 quand la consommation est nulle.
