-- One row per subject per order, dispensing, administration or report of a drug or vaccine that is no study drug.
{% call submit() %}
select {{ drug_variables('cm') }}, class as cmclas, class_code as cmclascd, classes as cmatc
from {{ in_study('int_medications', 'not is_exposure') }}
{% endcall %}
