# Words that mean the same in every designation, in lower case.
shore a: sha
shore d: shd
sh a: sha
sh d: shd
keyway to din: ""  # belongs to the order, as the bore does
# Flywheels: 7 1/2"
"6 1 2": "6.5"
"7 1 2": "7.5"
"11 1 2": "11.5"
