# The documents that a source may name. A source without `document` means the first one.
drive-technology-2023: {title: "KTR, Drive Technology 2023/24", basis: printed}
rotex-us: {title: "KTR, ROTEX catalogue, older US edition", basis: older_edition}
rotex-gs-us: {title: "KTR, ROTEX GS catalogue, older US edition", basis: older_edition}
bowex-legacy: {title: "KTR, BoWex catalogue, older English edition", basis: older_edition}
servo-de: {title: "KTR, servo coupling catalogue, older German edition", basis: older_edition}
ktr-n-45510: {title: "KTR-N 45510, ROTEX GS operating instructions, edition 23 (2020)", basis: standard}
ktr-n-40114: {title: "KTR-N 40114, BoWex-ELASTIC HEW operating instructions, edition 4 (2004)", basis: older_edition}
din-740: {title: "DIN 740 part 2", basis: standard}
din-6885: {title: "DIN 6885 part 1", basis: standard}
din-6892: {title: "DIN 6892, method C", basis: standard}
atex-directives: {title: "Directives 2014/34/EU and 1999/92/EC", basis: standard}
api-610: {title: "API 610", basis: standard}
api-671: {title: "API 671", basis: standard}
sae-j620: {title: "SAE J620", basis: standard}
nema-mg-1: {title: "NEMA MG 1", basis: standard}
couplewise: {title: "couplewise policy", basis: policy}
