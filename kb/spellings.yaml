# Words that mean the same in every designation, in lower case.
shore a: sha
shore d: shd
sh a: sha
sh d: shd
keyway to din: ""  # belongs to the order, as the bore does
