database_name: Jeevan
sqlalchemy_uri: postgresql://reader:XXXXXXXXXX@localhost:5432/jeevan
expose_in_sqllab: true
allow_dml: false
extra: {allows_virtual_table_explore: true}
uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
